"""England and Wales: a market for each district, from one complete file that is sent again each month."""

import shutil
import statistics
from pathlib import Path

import duckdb

from benchmarks.measure import Measured, build, timed, warm_parse
from benchmarks.price_paid import POSTCODE_DISTRICTS, write_price_paid

DISTRICTS, MONTHS = 330, 360


def _lookup(marts: Path) -> float:
    """The median of five, each on a new connection."""

    def look_up() -> None:
        with duckdb.connect(marts, read_only=True) as connection:
            assert connection.sql("from marts.index_levels where index_id = 'home.synthetic_7.composite'").fetchall()

    return statistics.median(timed(look_up) for _ in range(5))


def _two_builds(scratch: Path, districts: int) -> Measured:
    """Prints both, and gives back the first."""
    warm_parse(scratch)
    folder = scratch / f"districts-{districts}"
    inbox, marts = folder / "workspace" / "inbox", folder / "workspace" / "published" / "marts.duckdb"
    sales = inbox / "home_sales" / "synthetic_price_paid.csv"
    write_price_paid(sales, districts, MONTHS)
    sales.with_name("layout.yml").write_text("use: price_paid\ndelivery: complete\n")
    (inbox / "markets").mkdir()
    (inbox / "markets" / "synthetic_markets.csv").write_text(
        "market_id,market_name,area_code,currency,settle_months\n"
        + "".join(f"synthetic_{number},Synthetic {number},SYNTHETIC {number},GBP,2\n" for number in range(districts))
    )
    first = build(folder, "home", as_of="2025-01-31")
    disk = sum(path.stat().st_size for path in folder.rglob("*")) / 1e9
    print(f"{districts} districts, first build: {first}, {disk:.0f} GB of disk\n{first.profile()}")
    print(f"  One index's history from marts.duckdb: {1000 * _lookup(marts):.0f} ms", flush=True)
    with duckdb.connect(marts, read_only=True) as connection:
        places = connection.sql("from marts.indexes where place_kind = 'neighborhood'").fetchall()
    assert len(places) == districts * POSTCODE_DISTRICTS
    write_price_paid(sales, districts, MONTHS + 1, edition=1)
    update = build(folder, "home", as_of="2025-02-28")
    assert "released home-0002" in update.output, update.output
    print(f"One more month: {update}, {update.seconds / first.seconds:.2f} of the first (target: 0.4)")
    print(update.profile(), flush=True)
    shutil.rmtree(folder)
    return first


def tenth(scratch: Path) -> None:
    _two_builds(scratch, DISTRICTS // 10)


def national(scratch: Path) -> None:
    part, whole = _two_builds(scratch, DISTRICTS // 10), _two_builds(scratch, DISTRICTS)
    print(f"All took {whole.seconds / part.seconds:.1f} times as long as a tenth (targets: 12 times, 1,200 s and 6 GB)")
