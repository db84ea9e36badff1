"""The statistics, regions, flashes and `plumbline export`, against pandas on synthetic sales."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from harness import plumbline
from samples import home_sales

from benchmarks.local_bands import coverage, trials

HEADLINE, REGION = "home.seattle.constant_quality", "home.both.region"
MONTHS = pd.date_range("2020-01-31", periods=52, freq="ME")
PRICES = pd.DataFrame({"country": "us", "period_end": MONTHS, "level": 200 * 1.001 ** np.arange(52)})
SALES = home_sales(52, a_month=80, spread=0.05).assign(floor_area=100)
SALES["neighborhood"] = np.where(SALES.index % 2, "=1+1", "{=2+2}")
SALES["sale_price"] *= 1.04 ** np.cos(np.pi * (SALES.sale_date.str[5:7].astype(int) - 7) / 6)
FLAT = home_sales(52, county="12086", growth=0, spread=0.05)
IS_LATE = SALES.sale_date.str.startswith("2023-01") & (SALES.index % 8 == 0)


@pytest.fixture(scope="module")
def built(once, template):
    """Two releases. The second has late sales for January 2023. Miami has no neighborhoods, and so no constant quality."""

    def fill(box):
        regions = "region_id,region_name,market_id,weight\nboth,Both,seattle,3\nboth,Both,miami,1\n"
        box.add("regions", regions + "by_value,By value,seattle,\nby_value,By value,miami,")
        box.add("consumer_prices", PRICES[PRICES.period_end != "2022-03-31"])
        box.add("home_sales", SALES[~IS_LATE & (SALES.sale_date < "2023-04")])
        box.add("home_sales", FLAT, "miami.csv")
        box.build("home", as_of="2023-04-20")
        box.add("home_sales", SALES[IS_LATE | (SALES.sale_date >= "2023-04")], "more.csv")
        return box.build("home", export=True, as_of="2024-05-20")

    return once("statistics", fill, template)


def series(box, index_id=HEADLINE):
    return box.query("from marts.home_statistics where index_id = ? order by period_end", index_id).set_index(
        "period_end"
    )


def exported(box, path, *options):
    done = plumbline("export", path, "-w", box.root, *options)
    assert done.exit_code == 0, done.output
    return pd.read_parquet(path) if path.suffix == ".parquet" else path


def test_each_market_has_one_headline_and_the_levels_are_the_published_ones(built):
    assert built.rows("select distinct index_id from marts.home_statistics where is_headline order by 1") == [
        ("home.miami.composite",),
        (HEADLINE,),
    ]
    columns = "index_id, period_end, level, lower_95, upper_95, period_change, yearly_change"
    ours = f"select {columns} from marts.home_statistics where status = 'published' and variant <> 'region'"
    theirs = f"select {columns} from marts.index_levels join marts.indexes using (index_id) where variant <> 'tracking'"
    assert built.rows(f"{ours} order by 1, 2") == built.rows(f"{theirs} order by 1, 2")


@pytest.mark.parametrize("index_id", [HEADLINE, "home.seattle.composite"])
def test_the_season_and_inflation_and_the_figures_as_first_published(built, index_id):
    rows, january = series(built, index_id), SALES[~IS_LATE & SALES.sale_date.str.startswith("2023-01")].sale_price
    season = rows.level_nsa / rows.level
    assert season["2022-07-31"] / season["2022-01-31"] == pytest.approx(1.08, abs=0.02)
    assert rows.real_level["2023-01-31"] == pytest.approx(rows.level["2023-01-31"] / 1.001**36)
    assert list(rows.index[rows.real_level.isna()]) == [pd.Timestamp("2022-03-31")]
    frozen = rows.loc["2023-01-31", ["sales_volume", "median_price", "median_price_per_area", "is_frozen"]]
    assert list(frozen) == [len(january), january.median(), pytest.approx(january.median() / 100), True]
    third_year = np.exp(np.log(SALES.sale_price[SALES.sale_date.str.startswith("2022")]).mean())
    a_point = third_year / np.exp(np.log(rows.level["2022"]).mean())
    assert (rows.typical_price / rows.level).to_numpy() == pytest.approx(a_point)


def test_a_year_is_whole_or_absent(built):
    years = built.query("from marts.home_annual where index_id = ? order by year", HEADLINE).set_index("year")
    assert list(years.index) == [2020, 2021, 2022, 2023]
    assert (years.level[2021], years.sales_volume[2021]) == (pytest.approx(series(built).level["2021"].mean()), 960)
    assert list(years.real_level.isna()) == [False, False, True, False]


def test_a_region_chains_its_markets_headlines(built):
    one, other = (series(built, name).query("status == 'published'") for name in (HEADLINE, "home.miami.composite"))
    links = 1 + (3 * one.period_change + other.period_change).fillna(0) / 4
    assert series(built, REGION).level.to_numpy() == pytest.approx(100 * links.cumprod().to_numpy())
    paid = [rows.sale_price[rows.sale_date.str.startswith("2021")].sum() for rows in (SALES, FLAT)]
    change = np.average([rows.period_change["2022-05-31"] for rows in (one, other)], weights=paid)
    assert series(built, "home.by_value.region").period_change["2022-05-31"] == pytest.approx(change, abs=1e-7)


def test_a_flash_is_todays_estimate_unless_it_is_odd(built, tmp_path):
    assert list(series(built).status.tail(2)) == ["published", "flash"]
    box = built.copy(tmp_path)
    later = SALES[IS_LATE | (SALES.sale_date >= "2023-04")]
    box.add(
        "home_sales", later.assign(sale_price=later.sale_price.mask(later.sale_date > "2024-04", 900_000)), "more.csv"
    )
    box.build("home", as_of="2024-05-20")
    assert box.rows("select distinct market_id from marts.home_statistics where status = 'flash'") == [("miami",)]


def test_faulty_consumer_prices_and_regions_stop_nothing_and_are_not_kept(released, tmp_path):
    box = released.copy(tmp_path)
    bad = box.add("consumer_prices", "country,period_end,level\nUS,2020-01-31,100\nUS,soon,101")
    box.add("regions", "region_id,region_name,market_id\nwest,West,atlantis")
    said = box.build("home")
    assert "released home-0002" in said and "consumer_prices.csv, row 3" in said and "atlantis has no index" in said
    assert box.one("select count(real_level) from marts.home_statistics") == 0
    bad.unlink()
    box.build("home")
    assert box.rows("from audit.notices where message like '%consumer_prices.csv%'") == []


def test_an_export_is_the_mart_or_what_was_known_then_on_any_base(built, tmp_path):
    mart = built.query("from marts.home_statistics where status = 'published' order by index_id, period_end")
    again = exported(built, tmp_path / "a.parquet", "--known-on", "2030-01-01").sort_values(["index_id", "period_end"])
    assert again.level.tolist() == mart.level.tolist() and again.typical_price.tolist() == mart.typical_price.tolist()
    then = exported(built, tmp_path / "b.parquet", "--known-on", "2023-05-01", "--base", 2021, "--market", "Seattle")
    own = then[then.index_id == HEADLINE].set_index(pd.DatetimeIndex(then.period_end[then.index_id == HEADLINE]))
    assert (set(then.market_id), set(then.release_id), str(own.index[-1].date())) == (
        {"seattle"},
        {"home-0001"},
        "2023-02-28",
    )
    assert own.loc["2021", ["level", "level_nsa", "real_level"]].mean().to_numpy() == pytest.approx(100)
    assert (own.upper_95 / own.level).to_numpy() == pytest.approx(series(built).eval("upper_95 / level")[: len(own)])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["a.txt"], "End it with .csv"),
        (["a.csv", "--market", "seatle"], "The nearest ids: seattle"),
        (["a.csv", "--base", "2024"], "Choose a year from 2020 to 2023"),
        (["a.csv", "--known-on", "2001-01-01"], "The first release is as of 2023-04-20"),
        (["a.csv", "--known-on", "1' or '1"], "Write it as a date"),
    ],
)
def test_an_export_that_cannot_be_made_says_why_and_writes_nothing(built, tmp_path, arguments, message):
    done = plumbline("export", tmp_path / arguments[0], *arguments[1:], "-w", built.root)
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, []) and message in done.output


def test_the_workbook_has_one_table_a_sheet_with_real_numbers_and_no_formula(built, tmp_path):
    book = openpyxl.load_workbook(exported(built, tmp_path / "all.xlsx"))
    assert book.sheetnames == ["Cover", "Contents", "Notes", "Latest", "Headlines", "Composites", "Places", "Years"]
    assert [len(sheet.tables) for sheet in book] == [0] + 7 * [1]
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n", "d"} and any("{=2+2}" in str(cell.value) for cell in cells)
    latest = pd.read_excel(tmp_path / "all.xlsx", "Latest", header=3, index_col=0).loc["Seattle"]
    assert latest["Period ending"] == pd.Timestamp("2024-03-31")
    assert latest["Change over 12 months (%)"] == pytest.approx(100 * series(built).yearly_change["2024-03-31"])
    assert "'=1+1" in set(pd.read_csv(exported(built, tmp_path / "all.csv")).place_name)


@pytest.mark.long
def test_the_band_of_the_yearly_change_holds_the_true_one(sandbox):
    rows, markets = trials(seed=7, count=2)
    sandbox.add_all({"home_sales": rows.dropna(subset="sale_price"), "markets": markets}).build("home")
    with sandbox.connect() as connection:
        covered = coverage(connection, rows)["12-month change covered, %"]
    assert len(covered) == 3 and covered.between(90, 99.9).all(), covered
