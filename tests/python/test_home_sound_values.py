"""Thin series, large moves and renamed areas, on synthetic markets whose true prices are known."""

import numpy as np
import pandas as pd
import pytest
from harness import Sandbox, plumbline
from samples import home_sales

EARLIER = {
    "methodology_version": "earlier", "first_level_variance": 0, "launch_values": "filtered", "thin_indexes": "published",
}  # fmt: skip


def coops(county, **options):
    return home_sales(county=county, tag="C", growth=0, **options).assign(property_type="coop")


def freak_base(county):
    """The first month has one co-op, at a quarter of the usual price."""
    first = coops(county, months=1, a_month=1).assign(sale_price=100_000, property_id="freak")
    return pd.concat([home_sales(county=county), first, coops(county, months=39, start="2020-02", a_month=8)])


def falling(county, factor):
    rows = home_sales(county=county, growth=0, spread=0.02)
    return rows.assign(sale_price=rows.sale_price.mask(rows.sale_date >= "2023-03", rows.sale_price * factor))


def renamed(market, since, new_name):
    """The cheap area b has 45% of the sales until it gets its new name."""
    rows = home_sales(60, a_month=120, growth=0, spread=0.1).drop(columns="county_fips")
    is_b = np.arange(len(rows)) % 20 < 9
    area = np.where(is_b, np.where(rows.sale_date >= since, new_name, "b"), "a")
    return rows.assign(
        area_code=market + pd.Series(area), sale_price=rows.sale_price * np.where(is_b, 0.6, 1), neighborhood=is_b
    )


@pytest.fixture(scope="module")
def built(tmp_path_factory, template):
    box = Sandbox(tmp_path_factory.mktemp("sound"), template)
    rare = coops("37183", a_month=1)
    late = [coops("32003", months=1, a_month=1), coops("32003", months=39, start="2023-02", a_month=8, seed=2)]
    late[0]["property_id"] = "early"
    counties = [freak_base("53033"), home_sales(county="37183"), rare, home_sales(76, county="32003"), *late]
    box.add("home_sales", pd.concat([*counties, falling("12086", 0.9), falling("12057", 0.6)]))
    moved = {"early": ("2021-02", "c"), "later": ("2023-06", "c"), "merged": ("2023-06", "a")}
    for market, change in moved.items():
        rows = renamed(market, *change)
        box.add("home_sales", rows, f"{market}.csv")
        areas = {"market_id": market, "market_name": market, "area_code": rows.area_code.unique()}
        box.add("markets", pd.DataFrame(areas), f"{market}.csv")
    markets = {market: {"fence_iqr_multiple": 100} for market in ("miami", "tampa")}
    box.workspace.parameters.write_text(f"home: {{markets: {markets}}}")
    box.build("home")
    return box


def test_one_odd_sale_does_not_set_the_base(built):
    assert built.levels()["home.seattle.coop"].dropna().to_numpy() == pytest.approx(100, abs=25)


def test_a_type_that_sells_once_a_month_has_no_index(built):
    assert ("home.raleigh.composite" in built.levels(), "home.raleigh.coop" in built.levels()) == (True, False)


def test_a_type_that_starts_selling_later_has_a_launch_of_its_own(built):
    levels = built.levels()["home.las_vegas.coop"].dropna()
    assert (levels.index[0], len(levels)) == (pd.Timestamp("2023-02-28"), 38)
    assert levels.to_numpy() == pytest.approx(100, abs=12)


def test_a_larger_fall_moves_the_index_further(built):
    march = built.levels("index_estimates").loc["2023-03-31"]
    small, large = (np.log(march[f"home.{market}.composite"] / 100) for market in ("miami", "tampa"))
    assert large / small == pytest.approx(np.log(0.6) / np.log(0.9), rel=0.1)


@pytest.mark.parametrize("market", ["early", "later", "merged"])
@pytest.mark.parametrize("method", ["composite", "constant_quality"])
def test_a_renamed_area_costs_no_month(built, market, method):
    levels = built.levels()[f"home.{market}.{method}"].dropna()
    assert list(levels.index) == list(pd.date_range("2020-01-31", periods=59, freq="ME"))
    assert levels.to_numpy() == pytest.approx(100, abs=4)


@pytest.mark.long
def test_an_earlier_method_warns_of_a_thin_base_until_a_relaunch(sandbox):
    sandbox.add("home_sales", freak_base("53033"))
    sandbox.set_parameters("home", **EARLIER)
    sandbox.build("home")
    warning = "home.seattle.coop (1 in its base period)"
    said = sandbox.build("home", export=True)
    assert warning in said and "set a new methodology_version" in said
    assert sandbox.levels()["home.seattle.coop"].iloc[-1] > 150
    plumbline("site", "--no-lineage", sandbox.root)
    page = (sandbox.workspace.published / "site" / "indexes" / "home.seattle.coop.html").read_text()
    assert "rests on too few sales" in page and "plumbline decide relaunch home.seattle" in page

    sandbox.set_parameters("home", methodology_version="today")
    assert warning in sandbox.build("home")
    sandbox.decide("again", "relaunch", "home.seattle")
    assert "too few sales, and" not in sandbox.build("home")
    assert sandbox.levels()["home.seattle.coop"].to_numpy() == pytest.approx(100, abs=25)


def test_a_late_launch_leaves_the_next_build_as_it_was(built, tmp_path):
    """Las Vegas had one co-op sale years before its co-op indexes began."""
    again = built.copy(tmp_path)
    strata = "select category, tier, period_end, sale_count from marts.home_strata order by market_id, 1, 2, 3"
    before = again.rows(strata)
    assert "Largest drift: none" in again.build("home")
    assert again.rows(strata) == before
