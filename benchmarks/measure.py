"""Times a command, and a dbt build in particular."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryFile

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("TEST_DATA") or ROOT.parent / "shared" / "data").resolve()


@dataclass
class Measured:
    seconds: float
    cpu_seconds: float  # with its child processes'
    gigabytes: float  # the peak resident memory of its largest process
    output: str
    nodes: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.gigabytes:.2f} GB"

    def profile(self) -> str:
        slowest = sorted(self.nodes.items(), key=lambda node: -node[1])[:24]
        return "  slowest, with two running at once: " + ", ".join(f"{name} {seconds:.1f}" for name, seconds in slowest)


def timed(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def measure(command: list[str], folder: Path = ROOT, **variables: str) -> Measured:
    environment = {name: value for name, value in os.environ.items() if name != "PLUMBLINE_HOME"} | variables
    with TemporaryFile("w+") as log:
        started = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        log.seek(0)
        output = log.read()
    if status:
        sys.exit(f"{' '.join(command)} failed:\n{output[-3000:]}")
    return Measured(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9, output)


def build(folder: Path, *families: str, is_demo: bool = False, as_of: str = "") -> Measured:
    """Builds folder/workspace. Sibling folders share dbt's parse of the project, as a user's later builds do."""
    folder.mkdir(exist_ok=True)
    target = folder.parent / ("demo-target" if is_demo else "target")
    command = [
        str(Path(sys.executable).with_name("dbt")),
        "build",
        "--target-path",
        str(target),
        "--log-path",
        str(folder / "logs"),
    ]
    command += ["--project-dir", str(ROOT), "--profiles-dir", str(ROOT), "--no-use-colors"]
    command += [part for family in families for part in ("--select", f"+tag:{family}")]
    measured = measure(command, folder, PLUMBLINE_HOME="" if is_demo else "workspace", PLUMBLINE_AS_OF=as_of)
    results = json.loads((target / "run_results.json").read_text())["results"]
    measured.nodes = {
        row["unique_id"].split(".")[2].removeprefix("plumbline-"): row["execution_time"] for row in results
    }
    return measured


@cache
def warm_parse(scratch: Path) -> None:
    build(scratch / "warm", "home")
