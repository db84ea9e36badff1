"""Prints each speed target beside what this machine does. Usage: python -m benchmarks.run [NAME...]"""

import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

import duckdb
import numpy as np
import pandas as pd

from benchmarks.data import write_home_sales, write_securities
from benchmarks.loan_book import value
from benchmarks.measure import DATA, Measured, build, measure, timed, warm_parse
from benchmarks.national import national, tenth
from benchmarks.old_record import record
from benchmarks.saves import saves
from benchmarks.side_by_side import homes, overhead
from benchmarks.site import site
from plumbline.numerics.x13 import find_program, run_specs, write_spec


def query(folder: Path, sql: str) -> pd.DataFrame:
    with duckdb.connect(folder / "workspace" / "warehouse.duckdb", read_only=True) as connection:
        return connection.sql(sql).df()


def empty_build(scratch: Path) -> Measured:
    """The median of three, by the same command as the builds that it is compared with, and just before them."""
    warm_parse(scratch)
    builds = [build(Path(mkdtemp(dir=scratch)), "home") for _ in range(3)]
    empty = sorted(builds, key=lambda built: built.seconds)[1]
    print(f"Empty inbox, home: {empty}")
    return empty


def demo(scratch: Path) -> None:
    built = build(scratch / "demo", is_demo=True)
    print(f"Demo, all five families, with a first parse: {built} (target: under 90 s)\n{built.profile()}")


def nyc(scratch: Path) -> None:
    files = DATA / "nyc" / "annual"
    if not files.is_dir():
        print(f"NYC: skipped, as there are no files at {files}")
        return
    empty = empty_build(scratch)
    shutil.copytree(files, scratch / "nyc" / "workspace" / "inbox" / "nyc_sales", copy_function=shutil.copyfile)
    for name, target in (("first build", 3), ("rebuild", 1.5)):
        built = build(scratch / "nyc", "home")
        print(
            f"NYC, {name}: {built}, {built.seconds / empty.seconds:.2f}x an empty build (target: "
            f"at most {target}x)\n{built.profile()}"
        )


def _floor_parts(folder: Path) -> tuple[float, float]:
    """Seconds for one DuckDB read of the input, and for the build's X-13 runs."""
    sales = folder / "workspace" / "inbox" / "home_sales"
    read = timed(lambda: duckdb.connect().execute("create table sales as from read_csv(?)", [str(sales / "*.csv")]))
    runs = query(
        folder, "select medians, first_month from intermediate.int_home__seasonal_runs where skip_reason is null"
    )
    specs = [write_spec(np.asarray(medians, float), first.year, first.month) for medians, first in runs.to_numpy()]
    return read, timed(lambda: list(run_specs(specs, find_program())))


def _script(folder: Path) -> Measured:
    sales, output = folder / "workspace" / "inbox" / "home_sales", folder / "script.parquet"
    script = measure([sys.executable, "-m", "benchmarks.home_script", str(sales), str(output)])
    ours = query(folder, "from marts.index_estimates").pivot(index="period_end", columns="index_id", values="level")
    theirs = pd.read_parquet(output)
    assert set(theirs.columns) == set(ours.columns)
    np.testing.assert_allclose(ours, theirs[ours.columns], rtol=1e-7)
    return script


def _one_more_month(folder: Path) -> Measured:
    cached = len(query(folder, "from cache.x13"))
    write_home_sales(folder / "workspace" / "inbox", 13, 239, 1, 1930)
    update = build(folder, "home")
    assert "Reading 13 new input files" in update.output and "released home-0002" in update.output
    assert len(query(folder, "from cache.x13")) == cached
    return update


def markets(scratch: Path) -> None:
    """Each figure is the fastest of three rounds: a shared machine's speed drifts, which would skew the ratios."""
    warm_parse(scratch)
    builds, floors = [], []
    for number in range(3):
        folder = scratch / f"markets-{number}"
        write_home_sales(folder / "workspace" / "inbox", 13, 0, 239, 1930)
        empty, built = build(Path(mkdtemp(dir=scratch)), "home"), build(folder, "home")
        floors.append(_floor_parts(folder))
        builds.append((empty, built, _script(folder), _one_more_month(folder)))
        print("Round (empty, first, script, update): " + ", ".join(f"{run.seconds:.1f} s" for run in builds[-1]))
        shutil.rmtree(folder)
    empty, built, script, update = (min(runs, key=lambda run: run.seconds) for runs in zip(*builds, strict=True))
    read, x13 = np.min(floors, axis=0)
    print(f"13 markets, 20 years, 6 million sales: {built}\n{built.profile()}")
    print(f"  floor: empty build {empty.seconds:.1f} s + one read {read:.1f} s + X-13 {x13:.1f} s")
    print(f"  {built.seconds / (empty.seconds + read + x13):.2f}x the floor (target: at most 1.6x)")
    print(
        f"  the script gives the same values in {script}: {script.seconds / built.seconds:.2f}x slower (target: 2.5x)"
    )
    print(f"One more month: {update}, {update.seconds / empty.seconds:.2f}x an empty build")
    print(update.profile())


def daily(scratch: Path) -> None:
    from benchmarks.against_bt import compare_with_bt

    warm_parse(scratch)
    write_securities(scratch / "daily" / "workspace" / "inbox", 3000, 20)
    built = build(scratch / "daily", "reit", "alt_income")
    print(f"3,000 securities, 20 years, both daily families: {built} (target: under 180 s and 4 GB)\n{built.profile()}")
    ours, theirs = compare_with_bt(
        scratch / "daily" / "workspace" / "warehouse.duckdb", scratch / "target" / "manifest.json"
    )
    print(
        f"  a REIT series: {ours:.2f} s, and the same by bt {theirs:.2f} s: {theirs / ours:.1f}x slower (target: 10x)"
    )


BENCHMARKS = {
    work.__name__: work
    for work in (demo, nyc, markets, daily, overhead, homes, record, saves, site, value, tenth, national)
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
        sys.exit(f"There is no benchmark {unknown.pop()}. Choose from: {' '.join(BENCHMARKS)}")
    with TemporaryDirectory(prefix="plumbline-bench-") as name:
        for chosen in sys.argv[1:] or BENCHMARKS:
            BENCHMARKS[chosen](Path(name))
            sys.stdout.flush()
