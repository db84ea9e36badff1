"""Holds, editions, and putting the record right."""

import re
import zipfile

import pandas as pd
import pytest
from harness import Sandbox, plumbline
from samples import home_sales

INDEX = "home.seattle.composite"
SALES = home_sales(48, a_month=120)
MONTH = SALES["sale_date"].str[:7]
EARLY, LATE = SALES[MONTH < "2023-05"], SALES[MONTH >= "2023-05"]


@pytest.fixture(scope="module")
def started(once, template):
    """Seattle and Miami, released to March 2023."""

    def fill(sandbox):
        sandbox.add("home_sales", EARLY)
        sandbox.add("home_sales", home_sales(48, county="12086", seed=2), "miami.csv")
        return sandbox.build("home", as_of="2023-05-20")

    return once("started", fill, template)


@pytest.fixture
def box(started, tmp_path):
    return started.copy(tmp_path)


def holds(box):
    return box.query("from audit.holds where status = 'open'")


def last(box, index=INDEX):
    return box.levels()[index].last_valid_index().strftime("%Y-%m")


def decide(box, *arguments):
    return plumbline("decide", *arguments, "--reason", "=checked", "--by", "the committee", "-w", box.root)


def times(rows, factor):
    return rows.assign(sale_price=(rows["sale_price"] * factor).round())


@pytest.mark.parametrize(
    ("spoiled", "check"),
    [
        (times(LATE, 0.001), "rows_set_aside"),
        (LATE.sort_values("sale_price").head(len(LATE) // 2), "price_end_lost"),
        (
            SALES[MONTH.between("2022-05", "2022-12")].replace({"sale_date": {"^2022": "2023"}}, regex=True),
            "repeated_sales",
        ),
    ],
    ids=["thousands", "cut short", "redated"],
)
def test_an_accident_holds_its_market_alone_until_the_file_is_put_right(box, spoiled, check):
    box.add("home_sales", spoiled, "late.csv")
    assert box.build("home").splitlines()[2].startswith("HELD home.seattle from 2023-05-31")
    assert holds(box)[["check_name", "file_name"]].values.tolist() == [[check, "home_sales/late.csv"]]
    assert (last(box), last(box, "home.miami.composite")) == ("2023-04", "2023-11")
    assert plumbline("holds", box.root).exit_code == 1
    box.add("home_sales", LATE, "late.csv")
    box.build("home")
    assert (last(box), plumbline("holds", box.root).exit_code) == ("2023-11", 0)


def test_an_acceptance_covers_only_the_figures_that_it_saw(box):
    box.add("home_sales", times(LATE, 0.5), "late.csv")
    box.build("home")
    (hold_id,) = holds(box)["hold_id"]
    assert decide(box, "accept", hold_id).exit_code == 0
    box.add("home_sales", times(LATE, 100), "late.csv")
    assert "accepts nothing" in box.build("home")
    assert last(box) == "2023-04"
    box.add("home_sales", times(LATE, 0.5), "late.csv")
    box.build("home")
    assert last(box) == "2023-11"
    assert box.rows("select hold_id, status from audit.holds") == [(hold_id, "accepted")]
    explained = plumbline("explain", INDEX, "2023-05", "-w", box.root).output
    assert "Accepted by the committee" in explained
    assert "): =checked" in explained


def test_a_published_year_sent_again_in_cents_holds_the_next_month(box):
    box.add("home_sales", pd.concat([times(SALES[MONTH < "2021"], 100), LATE]), "again.csv")
    box.build("home")
    assert (last(box), "history_changed" in set(holds(box)["check_name"])) == ("2023-03", True)


def test_a_doubt_in_the_launch_window_holds_all_of_it_and_blames_the_shorter_side(sandbox):
    sandbox.add("home_sales", times(SALES[MONTH < "2021"], 2), "2020.csv")
    sandbox.add("home_sales", SALES[MONTH >= "2021"])
    sandbox.build("home")
    assert (sandbox.release_ids(), list(holds(sandbox)["file_name"])) == ([], ["home_sales/2020.csv"])


def test_an_edition_supersedes_a_few_rows_and_is_held_for_many(box):
    def superseded():
        return box.one("select count(*) from audit.excluded_rows where reason = 'superseded'")

    box.add("home_sales", SALES.drop([500, 501]))
    box.build("home", as_of="2023-06-20")
    assert (superseded(), last(box)) == (2, "2023-04")
    box.add("home_sales", SALES.drop([500, 501]).drop(SALES.index[1000:2000:2]))
    assert "leaves out 500 rows" in box.build("home")
    assert last(box) == "2023-04"
    decide(box, "accept", holds(box)["hold_id"].item())
    box.build("home")
    assert (last(box), len(holds(box))) == ("2023-11", 0)


@pytest.mark.long
def test_a_file_that_is_edited_and_zipped_is_an_edition_until_the_old_one_is_put_back(box):
    query = "select row_number from audit.excluded_rows where reason = 'superseded'"
    old = box.workspace.inbox / "home_sales" / "home_sales.csv"
    old.unlink()
    SALES.drop(SALES.index[1000:2000:2]).to_csv(old.with_name("new.zip"), index=False)
    assert "new.zip takes the place of home_sales/home_sales.csv, and leaves out 500 rows" in box.build(
        "home", as_of="2023-06-20"
    )
    assert last(box) == "2023-03"
    SALES.drop(500).to_csv(old.with_name("new.zip"), index=False)
    assert "supersedes 1 rows of home_sales/home_sales.csv" in box.build("home", as_of="2023-06-20")
    assert last(box) == "2023-04"
    box.workspace.warehouse.unlink()
    box.build("home", as_of="2023-06-20")
    assert box.rows(query) == [(502,)]
    old.with_name("new.zip").unlink()
    box.add("home_sales", EARLY)
    box.build("home", as_of="2023-06-20")
    assert box.rows(query) == []


@pytest.mark.parametrize("name", ["home_sales.csv", "sent_again.csv"])
@pytest.mark.long
def test_a_file_that_was_saved_over_wins_again_when_it_is_put_back(box, name):
    query = (
        "select sale_price from intermediate.int_home__single_sales where area_code = '53033' and property_id = 'P9'"
    )
    box.add("home_sales", EARLY.assign(sale_price=EARLY["sale_price"] + 1))
    box.build("home")
    assert box.one(query) == EARLY["sale_price"][9] + 1
    box.add("home_sales", EARLY, name)
    box.build("home")
    assert box.one(query) == EARLY["sale_price"][9]


def test_a_later_nominal_price_is_a_warning_until_the_sale_is_decided(box):
    subjects = [f"home:53033:{sale.property_id}:{sale.sale_date}" for sale in EARLY[8:10].itertuples()]
    # The third sale comes again beside its nominal row, so the later file itself says that they are two deeds.
    box.add("home_sales", pd.concat([EARLY[8:11].assign(sale_price=1), EARLY[10:11]]), "correction.csv")
    warning = "correction.csv gives a nominal price to 2 of the sales in home_sales/home_sales.csv, such as "
    assert warning + subjects[0] in box.build("home", as_of="2023-05-20")
    box.decide("d1", "exclude_sale", subjects[0])
    box.decide("d2", "confirm_sale", subjects[1])
    assert "nominal price" not in box.build("home", as_of="2023-05-20")


@pytest.mark.long
def test_a_restatement_waits_until_it_changes_something_and_can_retract(box):
    stray = box.add("home_sales", LATE, "late.csv")
    box.build("home")
    assert decide(box, "restate", "home.seattle", "--from-period", "2023-03").exit_code == 0
    assert "changes no value" in box.build("home")
    stray.unlink()
    decide(box, "withdraw_file", box.one("select sha256[:8] from audit.input_files where file_name like '%late.csv'"))
    assert "retracted" in box.build("home")
    assert last(box) == "2023-04"
    versions = f"select version, level is null from marts.index_vintages where index_id = '{INDEX}' and period_end = '2023-06-30'"
    assert sorted(box.rows(versions)) == [(1, False), (2, True)]
    assert "was retracted by home-0003" in plumbline("explain", INDEX, "2023-06", "-w", box.root).output


@pytest.mark.long
def test_a_relaunch_gives_what_a_whole_first_build_would(box, tmp_path):
    sandbox = Sandbox(tmp_path / "whole", box.template)
    older = home_sales(12, start="2019-01", tag="old", a_month=120, seed=4)
    for workspace in (box, sandbox):
        workspace.add("home_sales", older, "older.csv")
    sandbox.add("home_sales", EARLY)
    sandbox.build("home")
    box.decide("d1", "relaunch", "home.seattle")
    box.build("home")
    pd.testing.assert_series_equal(box.levels()[INDEX].dropna(), sandbox.levels()[INDEX])
    box.add("home_sales", home_sales(12, start="2018-01", tag="oldest"), "oldest.csv")
    assert "from before its start are set aside" in box.build("home")
    assert box.one("select base_period::varchar from marts.indexes where index_id = ?", INDEX) == "2019-01-31"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["tweak", "home"], 'no action "tweak"'),
        (["restate", "home.seatle", "--from-period", "2023-01"], "The nearest is home.seattle"),
        (["restate", "home.seattle"], "needs --from-period"),
        (["withhold", "home.seattle", "--from-period", "soon"], 'from_period is "soon"'),
        (["accept", "home:0123456789ab"], "matches nothing"),
        (["exclude_sale", "home:53033:P1:1999-01-01"], "matches nothing"),
    ],
)
def test_decide_refuses_what_a_build_would(started, arguments, cause):
    result = decide(started, *arguments)
    assert (result.exit_code, cause in result.output) == (2, True), result.output
    assert not (started.workspace.inbox / "decisions").exists()


def test_decide_asks_the_funds_freeze_for_a_ground(demo, tmp_path):
    box = demo.copy(tmp_path)
    arguments = ("restate", "funds.all", "--from-period", "2024Q1")
    assert "history froze" in decide(box, *arguments).output
    assert decide(box, *arguments, "--value", "material_restatement").exit_code == 0


def test_the_summary_repeats_no_notice(box):
    box.add("home_sales", home_sales(1, county="99999"), "elsewhere.csv")
    assert "County 99999" in box.build("home")
    summary = box.build("home")
    assert ("County 99999" in summary, "3 earlier notices are in audit.notices" in summary) == (False, True)


def test_explain_decide_and_the_build_know_a_sale_by_one_id(sandbox):
    sales = SALES.rename(columns={"property_id": "sale_id"}).assign(address=[f"{n}, High St." for n in SALES.index])
    sandbox.add("home_sales", sales)
    sandbox.build("home")
    explained = plumbline("explain", INDEX, "2023-05", "-w", sandbox.root).output
    subject = next(word for word in explained.split("Rows used")[1].split() if word.startswith("home:"))
    sale = sales.set_index("sale_id").loc[subject.split(":")[2]]
    assert (
        "The nearest is home:53033:"
        in decide(sandbox, "exclude_sale", f"home:53033:{sale.address}:{sale.sale_date}").output
    )
    assert decide(sandbox, "exclude_sale", subject).exit_code == 0
    sandbox.build("home")
    assert sandbox.rows("select row_number from audit.excluded_rows where reason = 'excluded_by_decision'") == [
        (sales.index[sales.sale_id == sale.name][0] + 2,)
    ]


def test_one_build_lists_every_doubt_and_one_command_accepts_them(box):
    box.add("home_sales", times(LATE, 1 - 0.5 * (LATE["sale_date"] < "2023-09")), "late.csv")
    box.build("home")
    found = holds(box).sort_values("period_end")
    assert list(found.period_end.dt.strftime("%Y-%m")) == ["2023-05", "2023-09"]
    assert decide(box, "accept", found.hold_id.iloc[0], "home:0123456789ab").exit_code == 2
    assert not (box.workspace.inbox / "decisions").exists()
    assert decide(box, "accept", *found.hold_id).exit_code == 0
    box.build("home")
    assert last(box) == "2023-11"


def test_one_member_of_a_zip_can_be_withdrawn_alone(box):
    with zipfile.ZipFile(box.workspace.inbox / "home_sales" / "late.zip", "w") as archive:
        for month, rows in LATE.groupby(MONTH):
            archive.writestr(f"{month}.csv", times(rows, 1 + (month == "2023-08")).to_csv(index=False))
    (subject,) = re.findall(r"withdraw_file (\S+)\)", box.build("home"))
    assert decide(box, "withdraw_file", subject).exit_code == 0
    box.build("home")
    withdrawn = "select file_name, count(*) from audit.excluded_rows where reason = 'withdrawn_file' group by all"
    assert (box.rows(withdrawn), last(box)) == ([("home_sales/late.zip [2023-08.csv]", 120)], "2023-11")


def test_a_limit_that_the_gate_no_longer_has_stops_nothing(box):
    box.workspace.parameters.write_text("home: {gate_end_errors: 9, markets: {miami: {gate_rush_ratio: 3}}}")
    box.add("home_sales", LATE, "late.csv")
    assert "sets gate_end_errors, a limit that the gate no longer has" in box.build("home")
    assert last(box) == "2023-11"


def test_the_file_that_corrects_a_restated_month_is_not_doubted(box):
    """With no ids, a row whose price is corrected looks like another sale."""
    rows = LATE.rename(columns={"property_id": "address"})
    box.add("home_sales", times(rows, 0.5), "late.csv")
    box.build("home")
    decide(box, "accept", *holds(box)["hold_id"])
    box.build("home")
    box.add("home_sales", rows, "late.csv")
    decide(box, "restate", "home.seattle", "--from-period", "2023-05")
    assert ("restated" in box.build("home"), len(holds(box))) == (True, 0)


@pytest.mark.long
def test_a_run_inside_a_file_is_held_and_a_merger_is_not(sandbox):
    """Each market comes in one file. A first year in thousands would start its market late, so it is held too."""
    rows = home_sales(60, a_month=200, growth=0.01, spread=0.3)
    year, number = rows["sale_date"].str[:4], rows.index.to_series()
    is_dear = rows.groupby(rows["sale_date"].str[:7])["sale_price"].rank(pct=True) > 0.5
    misdated = rows[year == "2020"].replace({"sale_date": {"^2020-02-29": "2023-02-28", "^2020": "2023"}}, regex=True)
    is_east = number % 4 == 0
    files = {
        "merged": rows.assign(
            county_fips=(is_east & (year < "2023")).map({True: "east", False: "merged"}),
            sale_price=rows["sale_price"] * (1 + is_east),
        ),
        "thinned": rows[(year != "2023") | (number % (6 - 3 * is_dear) == 0)].assign(county_fips="thinned"),
        "misdated": pd.concat([rows, misdated.assign(property_id="old" + misdated["property_id"])]).assign(
            county_fips="misdated"
        ),
        "late": times(rows, 1 - 0.999 * (year == "2020")).assign(county_fips="late"),
    }
    for name, sales in files.items():
        sandbox.add("home_sales", sales.rename(columns={"county_fips": "area_code"}), f"{name}.csv")
    markets = [*files, "merged"]
    sandbox.add("markets", pd.DataFrame({"market_id": markets, "market_name": markets, "area_code": [*files, "east"]}))
    sandbox.build("home", as_of="2025-03-01")
    assert sandbox.rows("select subject, min(period_end)::varchar from audit.holds group by all order by all") == [
        ("home.late", "2020-01-31"),
        ("home.misdated", "2023-01-31"),
        ("home.thinned", "2023-01-31"),
    ]
