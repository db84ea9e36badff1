"""How often the home gate catches an accident, and how often it stops sound data.

Every trial is a market of its own, so one build judges them all. Run `python -m benchmarks.gate`; with TEST_DATA set it
also tries each accident on New York's sales.
"""

import os
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import numpy as np
import pandas as pd

from benchmarks.accidents import ACCIDENTS, Random
from benchmarks.measure import build

SEED, FIRST_YEAR, YEARS = 20260101, 2018, 6
SIZES = (60, 200, 500)
SOUND_MARKETS = 30
# The year whose file goes wrong, and how many of its months.
POSITIONS = {"launch window": (1, 12), "one month": (4, 1), "last year": (5, 12)}
REDATED = "last year's file, redated"


def synthetic_sales(a_month: int, random: Random) -> pd.DataFrame:
    """A market with seasons, uneven volume, a shifting mix and, one time in three, a fall of 35% in 18 months."""
    months = np.arange(12 * YEARS)
    season = np.sin(2 * np.pi * (months - 3) / 12)
    path = np.cumsum(random.normal(0.003, 0.006, len(months))) + 0.025 * season
    if random.random() < 1 / 3:
        path += np.log(0.65) * np.clip((months - random.integers(12, 54)) / 18, 0, 1)
    volume = a_month * (1 + 0.25 * season) * random.lognormal(0, 0.07, len(months))
    month = np.repeat(months, random.poisson(volume))
    is_condo = random.random(len(month)) < 0.3 + 0.06 * np.sin(month / 7)
    district = random.integers(0, 10, len(month))
    noise = random.normal(0, 0.12, 10)[district] + 0.28 * random.standard_t(6, len(month))
    starts = pd.date_range(str(FIRST_YEAR), periods=len(months), freq="MS")
    return pd.DataFrame(
        {
            "property_id": np.char.add("P", np.arange(len(month)).astype(str)),
            "sale_date": starts[month] + pd.to_timedelta(random.integers(0, 28, len(month)), "D"),
            "sale_price": np.round(400_000 * np.exp(path[month] + noise - 0.4 * is_condo), -2),
            "property_type": np.where(is_condo, "condo", "one_family"),
            "district": district,
        }
    )


def real_sales(data: Path, folder: Path) -> dict[str, pd.DataFrame]:
    """The Bronx's single sales. A district is a run of tax blocks."""
    (folder / "workspace" / "inbox").mkdir(parents=True)
    (folder / "workspace" / "inbox" / "nyc_sales").symlink_to(data / "nyc" / "annual")
    build(folder, "home")
    query = f"""select property_id, sale_date::timestamp as sale_date, sale_price, property_type,
        split_part(property_id, '-', 1)::integer as district
        from intermediate.int_home__single_sales where area_code = ? and year(sale_date) >= {FIRST_YEAR} order by all"""
    with duckdb.connect(folder / "workspace" / "warehouse.duckdb", read_only=True) as connection:
        return {"Bronx": connection.execute(query, ["36005"]).df()}


def files_sent(sales: pd.DataFrame, kind: str, size: float, position: str, random: Random) -> Iterator[pd.DataFrame]:
    year, months = POSITIONS[position]
    start = pd.Timestamp(FIRST_YEAR + year, 1, 1)
    end = start + pd.DateOffset(months=months)
    yield sales[sales["sale_date"] < start]
    yield sales[sales["sale_date"] >= end]
    if kind == REDATED:
        sales = sales.assign(sale_date=sales["sale_date"] + pd.DateOffset(years=1))
    own = sales[sales["sale_date"].between(start, end, inclusive="left")]
    yield from ACCIDENTS[kind][0](own, size, random) if kind in ACCIDENTS else [own]


def write_trials(inbox: Path, real: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """Each market's sales are sent sound, and with each accident in each position."""
    random, trials = np.random.default_rng(SEED), []  # type: Random, list[dict[str, object]]
    kinds = [(kind, size) for kind, (_, sizes) in ACCIDENTS.items() for size in sizes] + [(REDATED, 1)]
    markets = {str(size): synthetic_sales(size, np.random.default_rng([SEED, size])) for size in SIZES} | real
    plans = [(name, markets[name], *kind, position) for name, kind, position in product(markets, kinds, POSITIONS)]
    plans += [(name, sales, "none", 0, "last year") for name, sales in markets.items()]
    plans += [
        (str(n), synthetic_sales(n, random), "sound", 0, "last year") for n in SIZES for _ in range(SOUND_MARKETS)
    ]
    (inbox / "home_sales").mkdir(parents=True)
    for number, (market, sales, kind, size, position) in enumerate(plans):
        if kind == "months dated as one" and position == "one month":
            continue
        for part, rows in enumerate(files_sent(sales, kind, size, position, random)):
            if len(rows):
                rows.assign(county_fips=90000 + number).to_parquet(
                    inbox / "home_sales" / f"synthetic_{number}_{part}.parquet"
                )
        trials.append({"market_id": f"m{number}", "market": market, "kind": kind, "size": size, "position": position})
    table = pd.DataFrame(trials)
    (inbox / "markets").mkdir()
    listed = table[["market_id"]].assign(
        market_name="Synthetic", county_fips=90000 + table["market_id"].str[1:].astype(int)
    )
    listed.to_csv(inbox / "markets" / "synthetic_markets.csv", index=False)
    return table


def outcomes(warehouse: Path, trials: pd.DataFrame) -> pd.DataFrame:
    """`error` is the furthest that a released composite is from the same market's on sound data."""
    with duckdb.connect(warehouse, read_only=True) as connection:
        connection.register("trials", trials)
        return connection.execute(
            """with levels as (
                select trials.*, period_end, proposed_level from release.release_home
                join trials on index_id = 'home.' || market_id || '.composite' where status = 'ready'
            ),
            errors as (
                select levels.market_id, max(abs(levels.proposed_level / sound.proposed_level - 1)) as error
                from levels join (from levels where kind = 'none') as sound using (market, period_end)
                where levels.kind <> 'sound' group by all
            )
            select trials.*, coalesce(error, 0) as error,
                'home.' || market_id in (select subject from audit.holds where status = 'open') as is_held
            from trials left join errors using (market_id)"""
        ).df()


def report(found: pd.DataFrame) -> str:
    is_sound = found["kind"].isin(["sound", "none"])
    sound, spoiled = found[is_sound], found[~is_sound]
    if sound.query("kind == 'none'")["is_held"].any():
        return "A market is held with no accident, so its catches would mean nothing."
    caught = spoiled.pivot_table("is_held", ["kind", "size"], "market", "sum", sort=False)
    caught["worst error released, %"] = (100 * spoiled.groupby(["kind", "size"])["error"].max()).round(1)
    is_safe = spoiled["is_held"] | (spoiled["error"] < 0.03)
    return "\n".join(
        [
            f"Held, of {len(POSITIONS)} positions, by sales a month or borough:\n{caught.to_string()}",
            f"Caught: {spoiled['is_held'].sum()} of {len(spoiled)} accidents. Caught or under 3% off: {is_safe.sum()}.",
            f"False alarms: {sound['is_held'].sum()} of {len(sound)} sound markets of {12 * YEARS} months.",
        ]
    )


def main() -> None:
    with TemporaryDirectory(prefix="plumbline-gate-") as scratch:
        data, folder = os.environ.get("TEST_DATA"), Path(scratch, "trials")
        real = real_sales(Path(data).resolve(), Path(scratch, "real")) if data else {}
        trials = write_trials(folder / "workspace" / "inbox", real)
        build(folder, "home")
        print(report(outcomes(folder / "workspace" / "warehouse.duckdb", trials)))


if __name__ == "__main__":
    main()
