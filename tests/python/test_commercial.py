"""The commercial family, end to end."""

import numpy as np
import pandas as pd
import pytest
from harness import Sandbox
from samples import home_sales

from plumbline.demo import commercial as demo_commercial

OFFICE = "commercial.office"


def steady_sales(first="2010-01", last="2016-12", kind="cbd_office", price=100, a_month=3, metro="chicago"):
    days = pd.period_range(first, last, freq="M").start_time.repeat(a_month) + pd.Timedelta(days=9)
    ids = [f"{kind}-{first}-{number}" for number in range(len(days))]
    fixed = {"metro_group": metro, "sale_price": price * 30_000, "property_type": kind, "building_sqft": 30_000}
    return pd.DataFrame({"property_id": ids, "sale_date": days, **fixed})


def test_the_demo_follows_its_true_path(demo):
    levels = demo.levels().filter(like="commercial.").dropna()
    assert len(levels.columns) == 10
    assert demo.one("select bool_and(metro_groups_present = metro_groups_defined) from marts.commercial_coverage")
    metros = demo_commercial.metro_groups()
    truths = {f"commercial.{s}": sum(demo_commercial.true_path(m, s) for m in metros) for s in demo_commercial.GROWTH}
    truths["commercial.desert_mountain_west"] = sum(
        price * demo_commercial.true_path("desert_mountain", sector)
        for sector, price in {"office": 305, "warehouse": 95, "apartment": 228, "retail": 177}.items()
    )
    for index_id, truth in truths.items():
        # A window's middle month is the one before its end.
        gap = np.log(levels[index_id] / truth.shift(1)[levels.index].to_numpy())
        assert gap.std() < 0.03, index_id


def test_an_earlier_build_gives_the_same_values(demo, sandbox):
    sandbox.add_all(demo_commercial.tables()).build("commercial", as_of="2024-01-23")
    early = sandbox.levels()
    assert early.index[-1] == pd.Timestamp("2023-10-31")
    pd.testing.assert_frame_equal(early, demo.levels().loc[early.index, early.columns], rtol=0, atol=2e-6)


def test_a_shift_in_mix_a_new_stock_year_and_a_new_cell_leave_the_level(sandbox):
    parts = [
        steady_sales(),
        steady_sales(last="2012-12", kind="suburban_office", price=40),
        steady_sales(first="2013-01", kind="suburban_office", price=40, a_month=20),
        steady_sales(first="2012-06", metro="florida", price=700),
    ]
    sandbox.add("commercial_sales", pd.concat(parts))
    sandbox.add(
        "commercial_stock",
        """metro_group,sector,reference_year,stock_sqft
        chicago,office,2010,1000000
        chicago,office,2013,5000000
        florida,office,2013,9000000""",
    )
    sandbox.build("commercial")
    levels = sandbox.levels()
    assert set(levels.stack().dropna()) == {100}
    assert levels["commercial.mid_atlantic_south"].first_valid_index() == pd.Timestamp("2013-12-31")
    assert (
        sandbox.one(
            "select count(distinct divisor) from intermediate.int_commercial__divisors where index_id = ?", OFFICE
        )
        == 3
    )
    assert levels.index[-1] == pd.Timestamp("2016-11-30")
    assert sandbox.rows(
        "select distinct period_end::varchar, status from marts.index_estimates where period_end > '2016-11-30'"
    ) == [("2016-12-31", "provisional")]
    sandbox.decide("d1", "declare_complete", "commercial.chicago", "2016-12")
    sandbox.build("commercial")
    assert list(sandbox.levels().iloc[-1].dropna().index) == ["commercial.midwest"]


def test_a_later_nominal_price_is_a_warning(sandbox):
    sales = steady_sales(last="2011-12")
    sandbox.add("commercial_sales", sales)
    sandbox.build("commercial")
    sandbox.add("commercial_sales", sales[:1].assign(sale_price=1), "correction.csv")
    assert "such as commercial:chicago:cbd_office-2010-01-0:2010-01-10. The earlier" in sandbox.build("commercial")


def test_contracts_settle_on_the_first_published_value(sandbox):
    sandbox.set_parameters("commercial", min_required_count=0, gate_few_sales_move=1, gate_many_ratio=9)
    sandbox.add(
        "commercial_sales", pd.concat([steady_sales(last="2010-12"), steady_sales("2011-01", "2011-12", price=150)])
    )
    sandbox.add(
        "contract_trades",
        """trade_id,index_id,contract_month,traded_on,quantity,trade_price,instrument,strike
        long,commercial.office,2011-09,2011-09-15,2,148,,
        put,commercial.office,2011-09,2011-09-15,-1,1.5,put,154""",
    )
    sandbox.add(
        "contract_prices",
        """index_id,contract_month,date,price
        commercial.office,2011-09,2011-09-14,140
        commercial.office,2011-09,2011-09-15,148.4
        commercial.office,2011-09,2011-09-19,147""",
    )
    sandbox.build("commercial", as_of="2012-02-01")
    contract = f"""select last_trading_day::varchar, settles_on::varchar, settlement_level, contract_value
        from marts.commercial_contracts where index_id = '{OFFICE}' and contract_month = '2011-09-30'"""
    assert sandbox.rows(contract) == [("2011-09-19", "2011-09-20", 150, 37_500)]
    assert sandbox.one("select count(*) from marts.commercial_contracts where is_listed and index_id = ?", OFFICE) == 20
    flows = sandbox.rows("select trade_id, cash_flow from marts.commercial_contract_marks order by trade_id, marked_on")
    assert flows == [("long", 200), ("long", -700), ("long", 1500), ("put", -625)]

    sandbox.add("commercial_sales", steady_sales("2011-06", "2011-06", price=170, a_month=9), "late.csv")
    sandbox.decide("d1", "restate", "commercial", "2011-06")
    sandbox.build("commercial", as_of="2012-02-02")
    assert sandbox.levels().loc["2011-06-30", OFFICE] == 160
    assert sandbox.rows(contract)[0][2:] == (150, 37_500)
    assert "late.csv" in sandbox.cli("explain", OFFICE, "2011-08").stdout


def test_an_existing_workspace_keeps_its_method_until_it_names_a_version(stored):
    in_force = "select methodology_version, min_required_count, cell_scope from intermediate.int_commercial__parameters"
    assert "This workspace keeps methodology version 1" in stored.build("commercial")
    assert stored.rows(in_force) == [("1", 0, "metro_group")]
    stored.set_parameters("commercial", min_required_count=20)
    assert "min_required_count was 0 and is 20" in stored.refusal("commercial")
    stored.set_parameters("commercial", methodology_version="2")
    stored.build("commercial")
    assert stored.rows(in_force) == [("2", 20, "area")]


@pytest.mark.parametrize(
    ("change", "check"),
    [({"building_sqft": 2_787}, "floor_area"), ({"sale_price": 3_000}, "rows_set_aside")],
    ids=["square metres", "thousands"],
)
@pytest.mark.long
def test_a_year_in_other_units_is_held_and_a_thin_sector_is_not_launched(sandbox, change, check):
    sandbox.add("commercial_sales", steady_sales(last="2012-12", a_month=20))
    sandbox.add("commercial_sales", steady_sales(last="2013-12", kind="warehouse", a_month=1), "thin.csv")
    spoiled = steady_sales("2013-01", "2013-12", a_month=20).assign(**change)
    sandbox.add(
        "commercial_sales",
        spoiled.assign(sale_date=spoiled["sale_date"] + pd.to_timedelta(spoiled.index % 9, "D")),
        "2013.csv",
    )
    assert "commercial.warehouse is not launched: it has 12 usable sales" in sandbox.build("commercial")
    assert sandbox.rows("select check_name, file_name from audit.holds") == [(check, "commercial_sales/2013.csv")]
    assert sandbox.levels().index[-1] == pd.Timestamp("2012-12-31")
    # A window has 60 sales at one price.
    assert sandbox.rows(
        "select distinct effective_sales, carried_share, upper_95 from marts.commercial_precision where index_id = ?",
        OFFICE,
    ) == [(60, 0, 100)]


def test_new_yorks_overlapping_files_meet_no_hold(new_york_commercial):
    assert new_york_commercial.rows("from audit.holds") == []
    assert new_york_commercial.levels().index[-1] == pd.Timestamp("2024-07-31")
    assert "high_rise_apartment in 2024-07 is 5.32 times" in new_york_commercial.output


@pytest.mark.long
def test_new_yorks_files_meet_no_hold_when_they_come_in_turn(sandbox, data):
    folders = [data / "nyc" / "annual", *sorted((data / "nyc" / "rolling").iterdir())]
    for folder, as_of in zip(folders, ["2023-08-31", "2024-03-31", "2024-10-31"], strict=True):
        sandbox.add("nyc_sales", folder)
        sandbox.build("commercial", as_of=as_of)
        assert sandbox.rows("from audit.holds") == []
    assert sandbox.levels().index[-1] == pd.Timestamp("2024-07-31")


def test_one_sale_that_another_list_lacks_is_no_question(sandbox):
    sales = steady_sales()
    sandbox.add("commercial_sales", sales, "annual.csv")
    sandbox.build("commercial", as_of="2016-09-28")
    sandbox.add("commercial_sales", sales.drop(sales.index[sales.sale_date == "2016-05-10"][0]), "rolling.csv")
    sandbox.build("commercial", as_of="2016-10-28")
    assert sandbox.rows("select check_name from audit.holds") == []


def test_one_sale_in_doubt_is_asked_about_while_a_window_has_it(sandbox):
    sales = steady_sales()
    sandbox.add("commercial_sales", sales, "sales.csv")
    sandbox.build("commercial", as_of="2016-09-28")
    sandbox.add("commercial_sales", sales.drop(sales.index[sales.sale_date == "2016-05-10"][0]), "sales (1).csv")
    sandbox.build("commercial", as_of="2016-10-28")
    assert sandbox.rows("select check_name from audit.holds where status = 'open'") == [("two_readings",)]


def test_odd_prices_are_held_only_where_they_move_an_index(sandbox):
    def with_dear_march(kind):
        parts = [steady_sales(last="2012-05", a_month=200), steady_sales(last="2012-05", kind="suburban_office")]
        sales = pd.concat(parts, ignore_index=True)
        sales["sale_date"] += pd.to_timedelta(sales.index % 3, "D")
        sales.loc[
            (sales["property_type"] == kind) & sales["sale_date"].between("2012-03", "2012-04"), "sale_price"
        ] *= 4
        sandbox.add("commercial_sales", sales)
        return sandbox.build("commercial", release="false")

    # Suburban offices are 1.5% of the index, and a window of nine such scattered prices is mostly padding.
    assert "suburban_office in 2012-03 is 4 times that of the year before" in with_dear_march("suburban_office")
    assert sandbox.rows("from audit.holds") == []
    with_dear_march("cbd_office")
    assert sandbox.rows("select check_name, period_end::varchar from audit.holds") == [("price_level", "2012-03-31")]


@pytest.mark.long
def test_a_broken_commercial_file_stops_that_family_alone(template, tmp_path):
    box = Sandbox(tmp_path, template)
    box.add("home_sales", home_sales())
    box.add("commercial_sales", steady_sales().drop(columns="building_sqft"))
    done = box.dbt_build("home", "commercial", "shared")
    assert done.returncode == 1
    assert "commercial_sales/commercial_sales.csv, row 1: there is no column building_sqft" in done.stdout
    assert box.release_ids() == ["home-0001"]
    assert (
        box.one("select count(*) from marts.index_levels join marts.index_estimates using (index_id, period_end)") > 0
    )
