"""Usage: python -m benchmarks.gate [SWEEP...]. The real files are taken from TEST_DATA, if they are there."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.gate import homes, monthly
from benchmarks.measure import DATA
from simulator.programs import compile_project

with TemporaryDirectory(prefix="plumbline-gate-") as name:
    scratch, data = Path(name), DATA if DATA.is_dir() else None
    (scratch / "engine").mkdir()
    engine = compile_project(scratch / "engine", is_tiny=False)
    sweeps = {
        "home": lambda: homes.sweep(data, scratch),
        "monthly": lambda: monthly.sweep(engine, data, scratch) if data else iter(["No real data."]),
    }
    for chosen in sys.argv[1:] or sweeps:
        print(f"== {chosen}", flush=True)
        for line in sweeps[chosen]():
            print(line, flush=True)
