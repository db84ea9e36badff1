"""What users wait for every day: one more REIT day under `plumbline build`, beside the last release's code."""

import shutil
from pathlib import Path

from benchmarks.data import write_securities
from benchmarks.measure import Measured, measure
from simulator.programs import RELEASED, TODAYS, released_program

DAYS = ("2025-12-22", "2025-12-23", "2025-12-24", "2025-12-26")


def _one_day(program: tuple[str, ...], workspace: Path, day: str) -> Measured:
    built = measure([*program, "build", str(workspace), "--family", "reit", "--as-of", day], workspace)
    assert f"to {day}." in built.output, built.output
    return built


def overhead(scratch: Path) -> None:
    """The two programs take turns, as a machine's speed drifts. Each one's first build is not counted."""
    earlier = released_program(RELEASED[-1], scratch)
    if earlier is None:
        print(f"One more day: skipped, as this checkout's history lacks {RELEASED[-1]}")
        return
    programs = {scratch / "earlier": earlier, scratch / "today": TODAYS}
    write_securities(scratch / "earlier" / "inbox", 150, 2)
    shutil.copytree(scratch / "earlier", scratch / "today")
    rounds = [[_one_day(program, workspace, day) for workspace, program in programs.items()] for day in DAYS]
    was, now = (min(builds, key=lambda built: built.cpu_seconds) for builds in zip(*rounds[1:], strict=True))
    print(f"One more day: {now}, against {was} under {RELEASED[-1]}")
    print(f"  {now.cpu_seconds / was.cpu_seconds:.2f}x the CPU (target: at most 0.7x)")
