"""A price history that is saved over itself every day: one more day after 250 saves, against the second save."""

import hashlib
import shutil
from datetime import date
from pathlib import Path

import duckdb

from benchmarks.data import write_securities
from benchmarks.measure import Measured, build
from benchmarks.old_record import cut_release
from plumbline.record.input_lists import Entry
from plumbline.sql import literal
from plumbline.workspace import Workspace

SAVES, ROUNDS, SECURITIES, YEARS = 250, 2, 150, 20
NAME = "prices/synthetic_history.csv"


def _history(inbox: Path) -> tuple[bytes, list[date]]:
    """All the prices as one file in date order, and its last days. The inbox is left with no prices."""
    write_securities(inbox, SECURITIES, YEARS)
    path = inbox.parent / "history.csv"
    with duckdb.connect() as connection:
        connection.execute(f"create table prices as from read_csv({literal(inbox / 'prices' / '*.csv')})")
        connection.execute(f"copy (select date, * exclude (date) from prices order by all) to {literal(path)}")
        days = [day for (day,) in connection.execute("select distinct date from prices order by 1").fetchall()]
    shutil.rmtree(inbox / "prices")
    (inbox / "prices").mkdir()
    return path.read_bytes(), days[-SAVES - ROUNDS :]


def _up_to(history: bytes, day: date) -> bytes:
    return history[: history.index(b"\n", history.rindex(f"\n{day}".encode()) + 1) + 1]


def _save(folder: Path, history: bytes, day: date) -> Measured:
    (folder / "workspace" / "inbox" / NAME).write_bytes(_up_to(history, day))
    built = build(folder, "reit", as_of=str(day))
    assert f"to {day}." in built.output, built.output
    return built


def _as_if_saved_daily(workspace: Workspace, history: bytes, days: list[date]) -> None:
    def that_days_edition(prices: list[Entry], _: date, day: date) -> list[Entry]:
        sha256 = hashlib.sha256(edition := _up_to(history, day)).hexdigest()
        if not (workspace.archive / sha256).exists():
            (workspace.archive / sha256).write_bytes(edition)
        return [prices[0] | {"sha256": sha256, "parts": []}]

    cut_release(workspace, days, that_days_edition)


def saves(scratch: Path) -> None:
    """Both workspaces hold the same prices and values. Their builds alternate, as a machine's speed drifts."""
    often, once = scratch / "many-saves", scratch / "one-save"
    history, days = _history(often / "workspace" / "inbox")
    _save(often, history, days[SAVES - 1])
    shutil.copytree(often, scratch / "first-save")
    workspace = Workspace(often / "workspace")
    _as_if_saved_daily(workspace, history, days[:SAVES])
    print(f"Settling {SAVES} editions in a new warehouse: {build(often, 'reit', as_of=str(days[SAVES - 1]))}")
    late, second = [], []
    for day in days[SAVES:]:
        shutil.rmtree(once, ignore_errors=True)
        shutil.copytree(scratch / "first-save", once)
        second.append(_save(once, history, day))
        late.append(_save(often, history, day))
    one, other = (min(builds, key=lambda built: built.cpu_seconds) for builds in (late, second))
    print(f"One more day after {SAVES} saves: {one}, against {other} for the second save (target: 1.2x)")
    print(
        f"  {one.seconds / other.seconds:.2f}x the time, {one.cpu_seconds / other.cpu_seconds:.2f}x the CPU, "
        f"and {one.gigabytes / other.gigabytes:.2f}x the memory"
    )
    archived = sum(path.stat().st_size for path in workspace.archive.iterdir())
    print(
        f"  The file has {len(history) / 1e6:.0f} MB, the archive {archived / 1e9:.1f} GB, and the warehouse ", end=""
    )
    print(f"{workspace.warehouse.stat().st_size / 1e6:.0f} MB")
