"""The check behind every guess, from the delivery to the hold and its answer."""

import re
import shlex

import pandas as pd
import pytest
from harness import plumbline
from markets import actions_table, random_closes, reit_tables
from samples import home_sales

from plumbline.hashing import sha256_file

NAMES = [f"R{number}" for number in range(10)]
CLOSES = random_closes(NAMES, "2018-12-24", "2019-05-10", seed=1)
SPECIAL = ("R0", "2019-04-10", "special_dividend", 2)
INDEX = "reit.office.price"


@pytest.fixture(scope="module")
def started(once, template):
    """Released to April 1, with one special dividend to come."""
    return once(
        "readings", lambda box: box.add_all(reit_tables(CLOSES, [SPECIAL])).build("reit", as_of="2019-04-01"), template
    )


@pytest.fixture
def box(started, tmp_path):
    return started.copy(tmp_path)


def holds(box):
    return box.query("from audit.holds where status = 'open'")


def answer(box, number):
    """Runs one of the commands that the only hold gives."""
    commands = re.findall(r"plumbline (decide .*? --by NAME)", holds(box)["remedy"].item())
    done = plumbline(*shlex.split(commands[number]), "--on", "2019-04-01", "-w", box.root)
    assert done.exit_code == 0, done.output


def in_use(box, model, column):
    return box.rows(f"select distinct {column} from staging.{model} where reason is null order by all")


def test_a_guess_holds_only_the_day_that_it_would_move_and_its_answer_ends_the_hold(box):
    box.add("corporate_actions", actions_table([("R1", *SPECIAL[1:])]))
    box.build("reit", as_of="2019-04-09")
    assert holds(box).empty
    said = box.build("reit", as_of="2019-04-11")
    assert "row 2 (R0 2019-04-10 special_dividend 2.0)" in said
    assert (holds(box)["check_name"].item(), str(box.levels()[INDEX].last_valid_index())[:10]) == (
        "two_readings",
        "2019-04-09",
    )
    answer(box, 0)
    box.build("reit", as_of="2019-04-11")
    assert (len(holds(box)), in_use(box, "stg_corporate_actions", "security_id")) == (0, [("R1",)])


def test_an_answer_lapses_when_its_file_is_saved_over_before_a_release(box):
    path = box.add("corporate_actions", actions_table([("R1", *SPECIAL[1:])]))
    box.decide("d1", "adds_file", sha256_file(path)[:12], on="2019-04-01")
    box.add("corporate_actions", actions_table([("R2", *SPECIAL[1:])]))
    assert "matches no file, and so does nothing" in box.build("reit", as_of="2019-04-11")
    assert holds(box)["check_name"].item() == "two_readings"


def test_files_that_arrive_together_are_asked_about_only_where_it_matters(box):
    day = {"date": "2019-04-03", "security_id": "R0"}
    close = CLOSES.loc[day["date"], "R0"]
    box.add("prices", pd.DataFrame([day | {"close": close + 1}, day | {"close": 1, "security_id": "OTHER"}]), "one.csv")
    box.add(
        "prices", pd.DataFrame([day | {"close": close + 0.5}, day | {"close": 2, "security_id": "OTHER"}]), "two.csv"
    )
    assert "arrived together, and disagree in 1 row" in box.build("reit", as_of="2019-04-05")
    (used,) = box.rows(
        "select close from staging.stg_prices where security_id = 'R0' and date = ? and reason is null", day["date"]
    )
    answer(box, 1)
    box.build("reit", as_of="2019-04-05")
    (now,) = box.rows(
        "select close from staging.stg_prices where security_id = 'R0' and date = ? and reason is null", day["date"]
    )
    assert (len(holds(box)), sorted([*used, *now])) == (0, pytest.approx([close + 0.5, close + 1]))


def test_a_filing_that_the_last_rebalance_read_is_still_asked_about(box):
    filing = reit_tables(CLOSES, [])["filings"].head(1)
    for name, debt in (("one.csv", 1e8), ("two.csv", 2e8)):
        box.add("filings", filing.assign(total_liabilities=debt), name)
    assert "arrived together, and disagree in 1 row" in box.build("reit", as_of="2019-04-03")
    assert len(box.release_ids()) == 1
    answer(box, 0)
    box.build("reit", as_of="2019-04-03")
    assert (len(holds(box)), len(box.release_ids())) == (0, 2)


def test_a_file_that_is_put_back_does_not_undo_a_correction(box):
    original = (box.workspace.inbox / "corporate_actions" / "corporate_actions.csv").read_bytes()
    box.add("corporate_actions", actions_table([(*SPECIAL[:3], 1)]), "correction.csv")
    box.build("reit", as_of="2019-04-02")
    path = box.add("corporate_actions", actions_table([("R1", "2019-03-20", "dividend", 0.1), SPECIAL]))
    box.build("reit", as_of="2019-04-03")
    path.write_bytes(original)
    for day in ("2019-04-04", "2019-04-10"):
        box.build("reit", as_of=day)
    assert box.rows("select amount from staging.stg_corporate_actions where security_id = 'R0' and reason is null") == [
        (1,)
    ]


def test_an_edition_that_loses_a_small_market_holds_that_market_alone(sandbox):
    large, small = home_sales(42, a_month=900), home_sales(42, a_month=40, county="12086", seed=2)
    sandbox.add("home_sales", pd.concat([large, small]))
    sandbox.build("home", as_of="2023-05-20")
    sandbox.add("home_sales", large)
    sandbox.build("home")
    status = sandbox.rows("select subject, reason from marts.release_status where status = 'held'")
    assert [(subject, "leaves miami with no sales at all" in reason) for subject, reason in status] == [
        ("home.miami", True)
    ]


def test_a_preference_outlasts_a_hold_on_the_other_file(box):
    close = CLOSES.loc["2019-04-03", "R0"]
    rows = [("R0", "2019-04-03", close + 1), ("R1", "2019-04-08", 100 * CLOSES.loc["2019-04-08", "R1"])]
    columns = ["security_id", "date", "close"]
    box.add("prices", pd.DataFrame(rows, columns=columns), "long.csv")
    right = box.add("prices", pd.DataFrame([("R0", "2019-04-03", close)], columns=columns), "right.csv")
    box.decide("d1", "prefer_file", sha256_file(right)[:12], on="2019-04-01")
    for _ in range(2):
        assert "long.csv" in box.build("reit", as_of="2019-04-11")
        used = (
            "select close from staging.stg_prices where (security_id, date) = ('R0', '2019-04-03') and reason is null"
        )
        assert (box.one(used), len(box.release_ids())) == (pytest.approx(close), 2)


def test_a_held_file_does_not_become_later_than_its_next_download(box):
    paid = [(name, "2019-04-08", "dividend", 0.1) for name in NAMES[1:4]]
    box.add("corporate_actions", actions_table(paid), "corporate_actions (1).csv")
    box.add(
        "corporate_actions", actions_table([*paid, ("R4", "2019-04-09", "dividend", 0.1)]), "corporate_actions (2).csv"
    )
    for _ in range(2):
        box.build("reit", as_of="2019-04-11")
    assert holds(box)["check_name"].item() == "two_readings"
    arrivals = "select distinct first_used from raw.files where file_name like '%corporate_actions (%'"
    assert box.rows(arrivals) == [(2,)]


def test_one_home_sale_is_asked_about_unless_a_later_download_plainly_drops_it(sandbox):
    sales = home_sales(42)
    days = pd.to_datetime(sales["sale_date"])
    sandbox.add("home_sales", sales[days < "2023-05-01"], "sales_2023-05.csv")
    sandbox.build("home", as_of="2023-05-20")
    first, second = sales.index[days.between("2023-04-10", "2023-04-20")][:2]
    sandbox.add("home_sales", sales.drop(first), "sales_2023-07.csv")
    same_day = sandbox.add("home_sales", sales.drop([first, second]), "sales (1).csv")
    sandbox.build("home")
    assert set(holds(sandbox)["check_name"]) == {"two_readings"}
    same_day.unlink()
    sandbox.build("home")
    assert (len(holds(sandbox)), len(sandbox.release_ids())) == (0, 2)
