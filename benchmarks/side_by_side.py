"""What users wait for, under `plumbline build`, beside the last release's code. The two take turns, as speed drifts."""

import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

from benchmarks.data import write_home_sales, write_securities
from benchmarks.measure import DATA, Measured, measure
from plumbline.files import remove
from simulator.programs import RELEASED, TODAYS, released_program

DAYS = [f"2025-12-{day}" for day in (15, 16, 17, 18, 19, 22, 23, 24, 26)]
Program = tuple[str, ...]


def _programs(scratch: Path, name: str, fill: Callable[[Path], object]) -> dict[Path, Program]:
    """Each with a workspace of its own, whose inbox `fill` has written."""
    earlier = released_program(RELEASED[-1], scratch)
    if earlier is None:
        print(f"Side by side, {name}: skipped, as this checkout's history lacks {RELEASED[-1]}")
        return {}
    fill(scratch / name / "earlier" / "inbox")
    shutil.copytree(scratch / name / "earlier", scratch / name / "today")
    return {scratch / name / "earlier": earlier, scratch / name / "today": TODAYS}


def _build(program: Program, workspace: Path, family: str, *options: str) -> Measured:
    return measure([*program, "build", str(workspace), "--family", family, *options], workspace)


def _compare(title: str, rounds: Iterable[list[Measured]], target: str) -> None:
    earlier, today = zip(*rounds, strict=True)
    was, now = (min(builds, key=lambda built: built.seconds) for builds in (earlier, today))
    print(f"{title}: {now}, against {was} under {RELEASED[-1]} (target: {target})")
    for name, field in (("time", "seconds"), ("CPU", "cpu_seconds")):
        ratios = (getattr(new, field) / getattr(old, field) for old, new in zip(earlier, today, strict=True))
        total = sum(getattr(new, field) for new in today) / sum(getattr(old, field) for old in earlier)
        print(f"  {total:.2f}x the {name}; in each round " + ", ".join(f"{ratio:.2f}x" for ratio in ratios))


def overhead(scratch: Path) -> None:
    """One more REIT day. Each program's first build is not counted."""
    if programs := _programs(scratch, "days", lambda inbox: write_securities(inbox, 150, 2)):
        rounds = [
            [_build(program, place, "reit", "--as-of", day) for place, program in programs.items()] for day in DAYS
        ]
        assert all(f"to {day}." in built.output for day, builds in zip(DAYS, rounds, strict=True) for built in builds)
        _compare("One more day", rounds[1:], "no slower")


def _new_york_again(scratch: Path) -> None:
    def fill(inbox: Path) -> None:
        shutil.copytree(DATA / "nyc" / "annual", inbox / "nyc_sales", copy_function=shutil.copyfile)

    if not DATA.is_dir():
        print(f"New York with nothing new: skipped, as there are no files at {DATA}")
    elif programs := _programs(scratch, "new-york", fill):
        rounds = [[_build(program, place, "home") for place, program in programs.items()] for _ in range(3)]
        _compare("New York with nothing new", rounds[1:], "no slower")


def _from_nothing(program: Program, workspace: Path) -> Measured:
    """Only the inbox and dbt's parse of the project are kept."""
    for path in workspace.iterdir():
        if path.name not in ("inbox", ".cache"):
            remove(path)
    built = _build(program, workspace, "home")
    assert "released home-0001" in built.output, built.output
    return built


def _six_million(scratch: Path) -> None:
    if programs := _programs(scratch, "six-million", lambda inbox: write_home_sales(inbox, 13, 0, 239, 1930)):
        for place, program in programs.items():
            (empty := place.with_name(f"empty-{place.name}")).mkdir()
            _build(program, empty, "home")
            shutil.copytree(empty / ".cache" / "target", place / ".cache" / "target")
        rounds = [[_from_nothing(program, place) for place, program in programs.items()] for _ in range(2)]
        _compare("6 million sales", rounds, "no slower")


def homes(scratch: Path) -> None:
    _new_york_again(scratch)
    _six_million(scratch)
