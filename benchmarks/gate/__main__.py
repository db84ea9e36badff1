"""Usage: python -m benchmarks.gate [SWEEP...]. All but the funds' need the real files in TEST_DATA."""

import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from benchmarks.gate import columns, homes, monthly, sweeps
from benchmarks.measure import DATA
from simulator.engine import Engine
from simulator.programs import compile_project

SWEEPS = ("home", "monthly", "commercial", "reit", "alt_income", "funds")


def run(name: str, engine: Engine, folder: Path) -> Iterator[str]:
    if name == "home":
        return homes.sweep(DATA if DATA.is_dir() else None, folder)
    if name != "funds" and not DATA.is_dir():
        return iter([f"Skipped, as there are no real files in {DATA}."])
    if name == "monthly":
        return monthly.sweep(engine, DATA, folder)
    if name == "funds":
        sweep = sweeps.funds()
    elif name == "commercial":
        sweep = sweeps.commercial(engine, DATA, folder / "read")
    else:
        sweep = sweeps.daily(engine, DATA, folder / "read", name)
    return columns.report(pd.DataFrame(columns.trials(engine, sweep, folder / "trials")))


if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(SWEEPS):
        sys.exit(f"There is no sweep {min(unknown)}. Use some of: {' '.join(SWEEPS)}.")
    with TemporaryDirectory(prefix="plumbline-gate-") as scratch:
        compiled = compile_project(Path(scratch), is_tiny=False)
        for chosen in sys.argv[1:] or SWEEPS:
            print(f"== {chosen}", flush=True)
            Path(scratch, chosen).mkdir()
            for line in run(chosen, compiled, Path(scratch, chosen)):
                print(line, flush=True)
