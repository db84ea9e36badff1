"""Ten years of daily use: a build's cost with 2,500 releases and 2,500 price files, against a young workspace's."""

import shutil
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import duckdb

from benchmarks.data import write_home_sales, write_securities
from benchmarks.measure import Measured, build, measure
from plumbline.record.chain import open_releases
from plumbline.record.input_lists import Entry, InputChanges
from plumbline.record.writer import write_release
from plumbline.sql import file_literal, literal
from plumbline.workspace import Workspace

RELEASES, ROUNDS, SECURITIES = 2500, 3, 150
# Of the whole release's price files, those that come after one day and by another.
PricesOf = Callable[[list[Entry], date, date], list[Entry]]


def _price_files(inbox: Path, is_daily: bool) -> list[date]:
    """Rewrites the prices as one file or a file a day. The last ROUNDS days wait beside the inbox."""
    with duckdb.connect() as connection:
        connection.execute(f"create table prices as from read_csv({literal(inbox / 'prices' / '*.csv')}) order by date")
        days = [day for (day,) in connection.sql("select distinct date from prices order by 1").fetchall()]
        days = days[-RELEASES - ROUNDS :]
        shutil.rmtree(inbox / "prices")
        (inbox / "prices").mkdir()
        first = days[0] if is_daily else days[RELEASES - 1]
        files = {inbox / "prices" / f"synthetic_{first}.csv": f"date <= '{first}'"}
        for number, day in enumerate(days):
            if day > first:
                folder = inbox / "prices" if number < RELEASES else inbox.parent
                files[folder / f"synthetic_{day}.csv"] = f"date = '{day}'"
        for path, chosen in files.items():
            connection.execute(f"copy (from prices where {chosen}) to {literal(path)}")
    return days


def _daily_files(prices: list[Entry], after: date, day: date) -> list[Entry]:
    return [used for used in prices if f"prices/synthetic_{after}.csv" < used["name"] <= f"prices/synthetic_{day}.csv"]


def cut_release(workspace: Workspace, last_days: Sequence[date], prices_of: PricesOf = _daily_files) -> None:
    """Rewrites the one release as one for each of these days, with the product's writer. Real builds would take hours."""
    (whole,), _ = open_releases(workspace)
    facts = {name: value for name, value in whole.manifest.items() if not name.startswith(("inputs_", "files"))}
    with duckdb.connect() as connection:
        names = [name.removesuffix(".parquet") for name in whole.files]
        for name in names:
            connection.execute(f"create table {name} as from {file_literal(whole.path / f'{name}.parquet')}")
        shutil.rmtree(workspace.releases)
        # They remember the release as it was.
        workspace.warehouse.unlink()
        shutil.rmtree(workspace.published)
        prices = [used for used in whole.input_changes.added if used["feed"] == "prices"]
        others, previous, after = [used for used in whole.input_changes.added if used not in prices], None, date.min
        for number, day in enumerate(last_days, 1):
            release_id, tables = f"{whole.family}-{number:04d}", {}
            for name in names:
                columns = "*" if name in ("evidence", "calendar") else f"* replace ('{release_id}' as release_id)"
                is_dated = name in ("levels", "components", "holdings", "figures", "evidence")
                chosen = f"period_end > '{after}' and period_end <= '{day}'" if is_dated else "true"
                tables[name] = f"select {columns} from {name} where {chosen}"
            added = [used | {"first_used": number} for used in (*others, *prices_of(prices, after, day))]
            others = []
            facts |= {"release_id": release_id, "number": number, "build_number": number, "as_of": str(day)}
            facts["previous_sha256"] = previous
            previous = write_release(connection, workspace, facts, InputChanges(added, []), tables).sha256
            after = day


def _prepare(folder: Path, has_daily_files: bool, has_daily_releases: bool) -> list[date]:
    workspace = Workspace(folder / "workspace")
    write_securities(workspace.inbox, SECURITIES, 11)
    days = _price_files(workspace.inbox, has_daily_files)
    released, as_of = days[:RELEASES], str(days[RELEASES - 1])
    build(folder, "reit", as_of=as_of)
    cut_release(workspace, released if has_daily_releases else released[-2:])
    write_home_sales(workspace.inbox, 1, 0, 120, 300)
    print(f"{folder.name}: the build that first checks the record takes {build(folder, 'reit', 'home', as_of=as_of)}")
    return days[RELEASES:]


def _one_more_day(folder: Path, day: date) -> Measured:
    workspace = Workspace(folder / "workspace")
    shutil.move(workspace.root / f"synthetic_{day}.csv", workspace.inbox / "prices")
    built = build(folder, "reit", as_of=str(day))
    assert f"{day} to {day}." in built.output, built.output
    return built


def _least(builds: list[Measured]) -> Measured:
    return replace(min(builds, key=lambda built: built.cpu_seconds), gigabytes=min(built.gigabytes for built in builds))


def _compare(title: str, old: list[Measured], young: list[Measured], target: str) -> None:
    one, other = _least(old), _least(young)
    print(f"{title}: {one}, against {other}: {one.cpu_seconds / other.cpu_seconds:.2f}x the CPU (target: {target})")
    print(one.profile())


def record(scratch: Path) -> None:
    """The three workspaces hold the same prices and values. Their builds alternate, as a machine's speed drifts."""
    old, files, young = (scratch / name for name in ("many-releases", "many-files", "one-file"))
    days = _prepare(old, True, True)
    _prepare(files, True, False)
    _prepare(young, False, False)
    daily: dict[Path, list[Measured]] = {old: [], files: [], young: []}
    home: dict[Path, list[Measured]] = {old: [], files: []}
    for day in days:
        for folder, builds in daily.items():
            builds.append(_one_more_day(folder, day))
        for folder, builds in home.items():
            builds.append(build(folder, "home", as_of=str(day)))
    _compare("One more day with 2,500 releases, against 2", daily[old], daily[files], "1.2x, and the same memory")
    _compare("A home build in the same two workspaces", home[old], home[files], "1.2x, and the same memory")
    _compare("One more day with 2,500 price files, against one", daily[files], daily[young], "1.3x")
    releases, _ = open_releases(Workspace(old / "workspace"))
    sizes = [sum(path.stat().st_size for path in one.path.iterdir()) for one in releases if one.family == "reit"]
    print(f"The record: {sum(sizes) / 1e6:.0f} MB. Release 10 has {sizes[9]:,} bytes, and the last {sizes[-1]:,}")
    print(
        f"verify: {measure([sys.executable, '-m', 'plumbline', 'verify', str(old / 'workspace')])} (target: under 60 s)"
    )
