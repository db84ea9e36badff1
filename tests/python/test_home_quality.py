"""Constant quality and its cross-checks, on synthetic markets."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from harness import plumbline

from plumbline.numerics.repeat_sales import log_levels
from plumbline.site.lines import rebased

QUALITY, MONTHS = "home.seattle.constant_quality", pd.period_range("2018-01", periods=62, freq="M")


def drifting_sales():
    """Flat prices in four neighborhoods. The dear ones' share of the sales grows."""
    random = np.random.default_rng(3)
    month = np.repeat(np.arange(len(MONTHS)), 200)
    place, area = random.binomial(3, 0.3 + 0.4 * month / len(MONTHS)), random.lognormal(7, 0.15, len(month))
    prices = 3000 * area**0.7 * np.exp(0.2 * place + random.normal(0, 0.03, len(month)))
    return pd.DataFrame(
        {
            "county_fips": 53033,
            "property_id": np.arange(len(month)),
            "sale_date": MONTHS.end_time[month].strftime("%Y-%m-%d"),
        }
        | {"sale_price": prices.round(), "property_type": "condo", "neighborhood": place, "floor_area": area.round()}
    )


@pytest.mark.long
def test_markets_built_a_few_at_a_time_have_the_same_values(sandbox):
    sales = drifting_sales().query("sale_date < '2021-03'")
    sandbox.add("home_sales", pd.concat([sales, sales.iloc[::2].assign(county_fips=12086)]))
    sandbox.build("home", release="false")
    at_once = sandbox.levels("index_estimates")
    done = sandbox.dbt(
        "run",
        "--select",
        "int_home__tiered_sales+",
        "--exclude",
        "tag:shared",
        "--log-level-file",
        "debug",
        sales_at_once=1,
    )
    assert "where market_id between 'miami' and 'miami'" in (sandbox.folder / "logs" / "dbt.log").read_text(), (
        done.stdout
    )
    assert {QUALITY, "home.miami.constant_quality"} <= set(at_once)
    pd.testing.assert_frame_equal(sandbox.levels("index_estimates"), at_once, atol=2e-6, rtol=0)


def test_a_drifting_mix_moves_only_the_composite_and_later_data_change_nothing(sandbox):
    sales = drifting_sales()
    early, late = sales[sales["sale_date"] < "2021-09"], sales[sales["sale_date"] >= "2021-09"]
    sandbox.add("home_sales", early, "early.csv")
    sandbox.add("home_references", pd.DataFrame({"market_id": "seattle", "period_end": MONTHS.astype(str), "level": 5}))
    sandbox.build("home")
    before = sandbox.levels("index_estimates")[QUALITY]

    sandbox.add("home_sales", late.assign(floor_area=late["floor_area"] / 10.76), "late.csv")
    assert f"HELD {QUALITY} from 2021-09-30" in sandbox.build("home")
    assert sandbox.levels()[QUALITY].last_valid_index() == pd.Timestamp("2021-08-31")

    sandbox.add("home_sales", late, "late.csv")
    sandbox.build("home")
    levels = sandbox.levels()
    assert levels[QUALITY].to_numpy() == pytest.approx(100, abs=1)
    assert levels["home.seattle.composite"].iloc[-1] > 115
    assert sandbox.levels("index_estimates")[QUALITY][before.index].to_numpy() == pytest.approx(
        before.to_numpy(), abs=2e-6
    )

    # Against a flat reference, the error is the size of the index's own yearly changes.
    logs = 100 * np.log(levels[QUALITY])
    query = "select noise, reference_error, revision from marts.home_scorecard where method = 'constant_quality'"
    assert sandbox.rows(query)[0] == pytest.approx((logs.diff().std(), (logs.diff(12) ** 2).mean() ** 0.5, 0), abs=1e-3)
    said = plumbline("explain", QUALITY, "2022-06", "-w", sandbox.root).output
    assert ("53033 2 / condo" in said, "late.csv" in said) == (True, True), said


def test_repeat_sales_equal_a_regression_on_the_single_pairs():
    random, ends = np.random.default_rng(5), pd.date_range("2001-12-31", periods=8, freq="YE")
    first, second = np.sort([random.choice(8, 2, replace=False) for _ in range(400)]).T
    years = (ends[second] - ends[first]).days.to_numpy() / 365.25
    returns = 0.03 * years + random.normal(0, np.sqrt(0.005 + 0.004 * years))
    design = (np.eye(8)[second] - np.eye(8)[first])[:, 1:]
    variance = sm.OLS(sm.OLS(returns, design).fit().resid ** 2, sm.add_constant(years)).fit().fittedvalues
    expected = sm.WLS(returns, design, 1 / variance).fit().params
    pairs = pd.DataFrame(
        {
            "bought_in": ends[first],
            "sold_in": ends[second],
            "pair_count": 1,
            "return_sum": returns,
            "square_sum": returns**2,
        }
    )
    assert log_levels(pairs.groupby(["bought_in", "sold_in"], as_index=False).sum()).tolist() == pytest.approx(
        [0, *expected]
    )


def test_lines_are_rebased_to_the_first_date_that_all_have():
    histories = {"a": {1: 10, 2: 20, 3: 30}, "b": {2: 50, 3: 40}}
    lines = rebased(
        {name: [{"period_end": day, "level": level} for day, level in own.items()] for name, own in histories.items()}
    )
    assert [line["level"] for line in lines] == [[50, 100, 150], [100, 80]]
