"""What each of the other four gates is tried on: real prices and sales where we have them, and synthetic funds."""

from pathlib import Path

import pandas as pd

from benchmarks.gate.columns import Sweep, Target
from plumbline.demo import funds as demo_funds
from plumbline.workspace import Workspace
from simulator.engine import Engine

FILED = ("shares_outstanding", "total_liabilities", "minority_interest", "preferred_equity", "cash")


def _read(
    engine: Engine, folder: Path, feeds: dict[str, Path], family: str, queries: dict[str, str]
) -> dict[str, pd.DataFrame]:
    """The real files, as the product reads them."""
    workspace = Workspace(folder)
    workspace.inbox.mkdir(parents=True)
    for feed, source in feeds.items():
        (workspace.inbox / feed).symlink_to(source)
    engine.build(workspace, family, release="false")
    with engine.connect(workspace) as connection:
        return {feed: connection.execute(query).df() for feed, query in queries.items()}


def _resent(rows: pd.DataFrame, dated_by: str, is_senders: pd.Series, period: str, step: pd.DateOffset) -> pd.DataFrame:
    """The sender's rows for the period are those of one step before."""
    own = pd.Period(period)
    moved = rows[is_senders].assign(**{dated_by: rows[dated_by] + step})
    is_replaced = is_senders & rows[dated_by].between(own.start_time, own.end_time)
    return pd.concat([rows[~is_replaced], moved[moved[dated_by].between(own.start_time, own.end_time)]])


def daily(engine: Engine, data: Path, folder: Path, family: str) -> Sweep:
    """One vendor has every third security, and goes wrong from June 2019. Dividends and splits come in both feeds."""
    own = "starts_with(security_class, 'reit_')" if family == "reit" else "not starts_with(security_class, 'reit_')"
    chosen = f"reason is null and security_id in (select security_id from staging.stg_securities where {own})"
    queries = {
        "securities": f"select security_id, name, security_class from staging.stg_securities where {chosen}",
        "prices": f"""select security_id, date, close, volume, dividend, split_ratio from staging.stg_prices
            where {chosen} and date between '{"2018-12-01" if family == "reit" else "2017-09-01"}' and '2019-12-31'""",
        "filings": f"select security_id, period_end, filed_on, {', '.join(FILED)} from staging.stg_filings where {chosen}",
    }
    if family == "alt_income":
        queries["reit_basket"] = "select as_of, security_id from staging.stg_reit_basket"
    tables = _read(engine, folder, {path.name: path for path in (data / "markets").iterdir()}, family, queries)
    names = sorted(tables["securities"]["security_id"])
    paid = tables["prices"].query("dividend > 0 and security_id in @names[1::3]").rename(columns={"date": "ex_date"})
    tables["corporate_actions"] = paid[["security_id", "ex_date"]].assign(action="dividend", amount=paid["dividend"])

    def target(feed: str, columns: tuple[str, ...], dated_by: str, place: int = 0) -> Target:
        def is_spoiled(rows: pd.DataFrame) -> pd.Series:
            return rows["security_id"].isin(names[place::3]) & (rows[dated_by] >= "2019-06-10")

        return Target(feed, columns, is_spoiled, ("security_id",), dated_by)

    targets = (
        target("prices", ("close", "volume", "dividend", "split_ratio"), "date"),
        target("filings", FILED if family == "reit" else FILED[:1], "filed_on"),
        target("corporate_actions", ("amount",), "ex_date", 1),
    )
    prices = tables["prices"]
    resent = _resent(prices, "date", prices["security_id"].isin(names[::3]), "2019-11-13", pd.DateOffset(days=1))
    return Sweep(family, tables, targets, "2019-12-31", ("prices", resent))


def commercial(engine: Engine, data: Path, folder: Path) -> Sweep:
    """New York's deals, with each borough as a metro group. Brooklyn's goes wrong in 2022. The stock is synthetic."""
    query = """select case area when '36047' then 'chicago' when '36081' then 'florida' when '36005' then 'other_midwest'
            else metro_group end as metro_group,
        property_id, sale_date, sale_price, property_type, deal_sqft as building_sqft, sector
        from intermediate.int_commercial__lots
        where coalesce(reason, 'too_small') = 'too_small' and row_id = deal_id and sale_date >= '2018-01-01'"""
    sales = _read(engine, folder, {"nyc_sales": data / "nyc" / "annual"}, "commercial", {"sales": query})["sales"]
    sold = sales.groupby(["metro_group", "sector"], as_index=False)["building_sqft"].sum()
    stock = (
        pd.concat(
            sold.assign(reference_year=year, stock_sqft=(sold["building_sqft"] * 5 * 1.01 ** (year - 2018)).round())
            for year in (2018, 2021)
        )
        .drop(columns="building_sqft")
        .reset_index(drop=True)
    )
    targets = (
        Target(
            "commercial_sales",
            ("sale_price", "building_sqft"),
            lambda rows: (rows["metro_group"] == "chicago") & (rows["sale_date"] >= "2022-01-01"),
            ("metro_group",),
            "sale_date",
        ),
        Target(
            "commercial_stock",
            ("stock_sqft",),
            lambda rows: (rows["metro_group"] == "chicago") & (rows["reference_year"] == 2021),
            ("metro_group", "sector"),
            "reference_year",
        ),
    )
    sales = sales.drop(columns="sector")
    resent = _resent(sales, "sale_date", sales["metro_group"] == "chicago", "2022", pd.DateOffset(years=1))
    tables = {"commercial_sales": sales, "commercial_stock": stock}
    return Sweep("commercial", tables, targets, "2023-12-31", ("commercial_sales", resent))


def funds() -> Sweep:
    """Six of the demo's synthetic funds. One goes wrong in the third quarter of 2020."""
    tables = {feed: rows for feed, rows in demo_funds.tables().items() if feed != "decisions"}
    tables = {feed: rows[rows["fund_id"].between("F06", "F11")].reset_index(drop=True) for feed, rows in tables.items()}
    keys = {
        "fund_quarters": (("fund_id",), "quarter_end"),
        "property_quarters": (("fund_id", "property_id"), "quarter_end"),
        "fund_flows": (("fund_id", "flow_type"), "flow_date"),
        "property_deals": (("fund_id",), "deal_date"),
    }
    deals = tables["property_deals"]
    fund = deals["fund_id"][deals["deal_date"].between("2020-07-01", "2020-09-30")].min()

    def target(feed: str) -> Target:
        key, dated_by = keys[feed]
        tables[feed] = tables[feed][tables[feed][dated_by] <= "2020-12-31"]

        def is_spoiled(rows: pd.DataFrame) -> pd.Series:
            return (rows["fund_id"] == fund) & rows[dated_by].between("2020-07-01", "2020-09-30")

        return Target(feed, tuple(tables[feed].select_dtypes("number").columns), is_spoiled, key, dated_by)

    targets, held = tuple(map(target, keys)), tables["property_quarters"]
    resent = _resent(held, "quarter_end", held["fund_id"] == fund, "2020Q3", pd.DateOffset(months=3))
    return Sweep("funds", tables, targets, "2020-12-20", ("property_quarters", resent))
