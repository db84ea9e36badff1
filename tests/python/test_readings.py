"""Deliveries that can be read in two ways, at the loader."""

from dataclasses import replace

import pytest
from shelf import APRIL, JULY, PAID, SPECIAL, Shelf, closes

from plumbline.reading.names import original_of, source_of


def test_names_of_one_source():
    assert len({original_of(f"f/{name}") for name in ("a.csv", "A (1).csv", "a(2).csv.gz", "a - Copy.xlsx")}) == 1
    assert len({source_of(f"f/a_{name}.csv") for name in ("2024-03-01", "20240302", "April 2024", "monday")}) == 1
    assert original_of("f/a (2019).csv") != original_of("f/a.csv")
    assert source_of("f/market.csv") != source_of("f/decket.csv")


def test_a_correction_that_looks_like_a_rename_of_the_file_before_the_mistake_is_asked_about(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 3))
    mistake = shelf.send(closes(1, 3, close=51), "a (1).csv")
    shelf.rename(["a.csv"], closes(1, 3), "mended.csv")
    shelf.inputs[1] = replace(mistake, first_used=None)
    assert [doubt for _, doubt in shelf.doubts()] == ["goes_back"] * 3


@pytest.mark.parametrize(
    ("first", "second", "name", "doubt"),
    [
        pytest.param([SPECIAL], [SPECIAL.replace("A", "B")], "a.csv", "left_out", id="one row, corrected"),
        pytest.param([SPECIAL], [], "a.csv", "before_its_start", id="emptied"),
        pytest.param([SPECIAL], [JULY], "a.csv", "before_its_start", id="later dates too soon"),
        pytest.param([*PAID[:3], SPECIAL], PAID[:3], "a.csv", "after_its_end", id="its last row"),
        pytest.param([SPECIAL, *PAID[3:]], [*PAID[3:], JULY], "a.csv", "before_its_start", id="its first row"),
        pytest.param([SPECIAL], [JULY], "a (1).csv", "before_its_start", id="a browser's copy"),
        pytest.param([*PAID, SPECIAL], PAID, "b.csv", "left_out", id="a second vendor"),
        pytest.param([SPECIAL], [SPECIAL.replace("-10", "-17")], "a2.csv", "left_out", id="moved in the next list"),
        pytest.param({"x.csv": PAID, "y.csv": [SPECIAL]}, {"x.csv": PAID}, "a.csv", "left_out", id="a member less"),
    ],
)
@pytest.mark.parametrize("answer", ["replaces_file", "adds_file"])
def test_a_guess_stays_in_doubt_until_it_is_answered(tmp_path, first, second, name, doubt, answer):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send(first, "a1.csv" if name == "a2.csv" else "a.csv")
    later = shelf.send(second, name, **APRIL)
    assert shelf.doubts() == [("2024-04-10", doubt)]
    shelf.decide(answer, later)
    assert (SPECIAL in shelf.in_use(), shelf.doubts()) == (answer == "adds_file", [])


@pytest.mark.parametrize(
    ("first", "second", "name", "is_kept"),
    [
        pytest.param([SPECIAL], [JULY], "b.csv", True, id="new rows under a new name"),
        pytest.param([SPECIAL], ["E,2024-04-12,dividend,1"], "a.csv", True, id="the next days under the old name"),
        pytest.param([*PAID, SPECIAL], PAID, "a.csv", False, id="an edition"),
        pytest.param([*PAID, SPECIAL], {"x.csv": PAID, "y.csv": [JULY]}, "a.csv", False, id="a member more"),
        pytest.param([*PAID, SPECIAL], [PAID[0].replace(",1", ",2")], "b.csv", True, id="a correction"),
    ],
)
def test_a_plain_case_is_no_guess(tmp_path, first, second, name, is_kept):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send(first)
    shelf.send(second, name, **APRIL)
    assert (SPECIAL in shelf.in_use(), shelf.doubts()) == (is_kept, [])


def test_monthly_sales_with_late_ones_are_no_guess(tmp_path):
    shelf = Shelf(tmp_path, "home_sales")
    for month in (2, 3, 4):
        shelf.send([f"X,2024-0{month - (day < 4)}-{day:02d},{month}00{day}," for day in range(1, 20)])
    assert (len(shelf.in_use()), shelf.doubts()) == (57, [])


@pytest.mark.parametrize("gone", [2, 10])
def test_a_row_that_is_left_out_while_its_list_is_split_is_in_doubt(tmp_path, gone):
    shelf = Shelf(tmp_path, "corporate_actions")
    paid = {day: f"S{day},2024-03-{day:02d},dividend,1" for day in range(1, 13)}
    shelf.send(list(paid.values()))
    shelf.send([paid[day] for day in range(1, 7) if day != gone], "a (1).csv", **APRIL)
    shelf.send([paid[day] for day in range(7, 13) if day != gone], "a (2).csv", together=True, **APRIL)
    assert shelf.doubts() == [(f"2024-03-{gone:02d}", "left_out")]


def test_a_row_that_an_edition_drops_is_in_doubt_in_the_file_that_corrected_it(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL])
    shelf.send([SPECIAL.replace(",5", ",4"), JULY], "corrections.csv", **APRIL)
    edition = shelf.send(PAID, **APRIL)
    assert shelf.doubts() == [("2024-04-10", "has_copy")]
    shelf.decide("replaces_file", edition)
    assert shelf.in_use() == sorted([*PAID, JULY])


@pytest.mark.parametrize(("action", "is_paid"), [("replaces_file", False), ("adds_file", True)])
@pytest.mark.parametrize("names", [("a_2024-04-01.csv", "a (1).csv"), ("a (1).csv", "a_2024-04-01.csv")])
def test_lists_that_come_together_in_no_known_order_are_each_doubted(tmp_path, names, action, is_paid):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL], names[0], **APRIL)
    shorter = shelf.send(PAID, names[1], together=True, **APRIL)
    assert shelf.doubts() == [("2024-04-10", "left_out")]
    shelf.decide(action, shorter)
    assert (SPECIAL in shelf.in_use(), shelf.doubts()) == (is_paid, [])


def sales(months, but=()):
    days = [(month, day) for month in months for day in range(1, 9)]
    return [f"X,2024-0{month}-0{day},100.0,{month}{day} High St" for month, day in days if (month, day) not in but]


def rivals(shelf):
    shelf.in_use()
    return shelf.connection.execute("select count(*) from raw.rival_rows where matters").fetchone()[0] // 2


@pytest.mark.parametrize("together", [False, True])
def test_a_registers_next_download_drops_a_sale_from_all_its_earlier_ones(tmp_path, together):
    shelf = Shelf(tmp_path, "home_sales")
    shelf.send(sales([1, 2]), "a_2024-03.csv")
    shelf.send(sales([1, 2, 3]), "a_2024-04.csv")
    last = shelf.send(sales([1, 2, 3, 4], but=[(2, 4)]), "a_2024-05.csv", together=together)
    assert not any("24 High" in line for line in shelf.in_use())
    assert set(shelf.doubts()) == {("2024-02-04", "renamed")}
    shelf.decide("adds_file", last)
    assert any("24 High" in line for line in shelf.in_use())


@pytest.mark.parametrize("is_restored", [True, False])
def test_a_list_that_still_lacks_a_row_does_not_undo_the_correction_that_restored_it(tmp_path, is_restored):
    """If the list still had the row when the correction came, to leave it out now is news."""
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL], "a_2024-04-01.csv")
    shelf.send([*PAID, *[SPECIAL] * (not is_restored), JULY], "a_2024-04-02.csv", **APRIL)
    shelf.send([SPECIAL], "corrections.csv", together=True, **APRIL)
    shelf.decide("replaces_file", shelf.send(PAID, "a_2024-04-03.csv", **APRIL))
    assert (SPECIAL in shelf.in_use(), JULY in shelf.in_use()) == (is_restored, False)


def test_a_sale_does_not_live_on_in_a_download_that_itself_gives_way(tmp_path):
    shelf = Shelf(tmp_path, "home_sales")
    for number, source in enumerate(("x/a", "y/b")):
        shelf.send(sales([1, 2]), f"{source}_2024-03.csv", together=number > 0)
        shelf.send(sales([1, 2, 3], but=[(2, 4)]), f"{source}_2024-04.csv", together=True)
    assert set(shelf.in_use()) == set(sales([1, 2, 3], but=[(2, 4)]))


@pytest.mark.parametrize("names", [("a_2024-03.csv", "a (1).csv"), ("a (1).csv", "a_2024-03.csv")])
def test_downloads_of_sales_in_no_known_order_drop_nothing_unasked(tmp_path, names):
    shelf = Shelf(tmp_path, "home_sales")
    shelf.send(sales([1, 2]), names[0])
    shelf.send(sales([1, 2], but=[(2, 4)]), names[1], together=True)
    assert shelf.in_use() and shelf.dropped() == [("2024-02-04", False, "left_out")]


@pytest.mark.parametrize(
    ("name", "days", "count"),
    [
        pytest.param("a (1).csv", range(1, 9), 1, id="a download of the same day"),
        pytest.param("corrections.csv", [4], 1, id="a correction"),
        pytest.param("a (1).csv", range(1, 10), 0, id="a download that reaches later"),
        pytest.param("annual.csv", range(1, 7), 0, id="another list"),
    ],
)
def test_sales_that_arrive_together_are_rivals_where_their_dates_do_not_order_them(tmp_path, name, days, count):
    shelf, header = Shelf(tmp_path, "home_sales"), "area_code,property_id,sale_date,sale_price"
    shelf.send([f"X,p{day},2024-03-0{day},100" for day in range(1, 9)], header=header)
    shelf.send([f"X,p{day},2024-03-0{day},{90 if day == 4 else 100}" for day in days], name, True, header=header)
    assert rivals(shelf) == count


def test_an_edition_covers_a_month_that_runs_on_to_the_next_member(tmp_path):
    shelf, stray = Shelf(tmp_path, "home_sales"), "X,2024-01-05,7,Stray"
    shelf.send({"x.csv": sales([1, 2]), "y.csv": [stray, *sales([3, 4])]})
    shelf.send(sales([1, 2, 3, 4]))
    assert shelf.in_use() == sales([1, 2, 3, 4])


@pytest.mark.parametrize("together", [False, True])
def test_a_full_list_may_call_off_the_news_that_came_before_it(tmp_path, together):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send(PAID)
    shelf.send([SPECIAL], "a (1).csv", **APRIL)
    shelf.send([*PAID, JULY], "a_2024-04-02.csv", together=together, **APRIL)
    assert shelf.doubts() == [("2024-04-10", "left_out")]


def test_one_repeated_row_shows_a_short_list_to_be_the_same_list(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL, JULY])
    shelf.send([JULY], "a_2024-04-02.csv", **APRIL)
    assert shelf.doubts() == [("2024-04-10", "before_its_start")]


def test_a_file_that_is_saved_over_is_also_set_against_its_sources_other_downloads(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 5))
    shelf.send(closes(1, 8), "a (1).csv")
    shelf.send(closes(1, 9, but=[7]))
    assert shelf.doubts() == [("2024-03-07", "left_out")]


def test_a_sale_goes_from_every_download_that_came_with_the_one_that_drops_it(tmp_path):
    shelf = Shelf(tmp_path, "home_sales")
    shelf.send(sales([1, 2]))
    shelf.send(sales([1, 2]), "a (1).csv", together=True)
    shelf.send(sales([1, 2, 3], but=[(2, 4)]), "a (2).csv", together=True)
    assert not any("24 High" in line for line in shelf.in_use())


@pytest.mark.parametrize("names", [("a_2024-04-01.csv", "a (1).csv"), ("a (1).csv", "a_2024-04-01.csv")])
def test_a_list_in_no_known_order_may_have_called_off_the_first_event_to_come(tmp_path, names):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL, *PAID[3:]], names[0], **APRIL)
    shelf.send(PAID[3:], names[1], together=True, **APRIL)
    assert [day for day, _ in shelf.doubts()] == ["2024-04-10"]


@pytest.mark.parametrize("news", ["a (2).csv", "a (3).csv", "a (10).csv"])
def test_a_browsers_copy_follows_the_highest_number_of_those_that_came_together(tmp_path, news):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL], news)
    shelf.send([JULY], "a (1).csv", together=True)
    shelf.decide("adds_file", shelf.inputs[0])
    shelf.decide("replaces_file", shelf.send([], "a (11).csv", **APRIL))
    assert shelf.in_use() == [JULY]


def test_a_second_vendors_list_does_not_hide_that_the_first_has_dropped_a_row(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL])
    shelf.send(PAID[1:], "a (1).csv", **APRIL)
    shelf.decide("adds_file", shelf.send(PAID, "vendor.csv", together=True, **APRIL))
    assert "2024-04-10" in dict(shelf.doubts())


def test_a_list_that_reaches_further_back_has_not_rolled_past_the_old_ones_first_event(tmp_path):
    shelf, may = Shelf(tmp_path, "corporate_actions"), [line.replace("04-30", "05-10") for line in PAID[3:]]
    shelf.send([SPECIAL, *may])
    shelf.send([*PAID[:3], *may, JULY], arrived=("2024-04-20", "2024-04-25"))
    assert shelf.doubts() == [("2024-04-10", "left_out")]


def test_a_row_that_is_left_out_while_its_list_is_split_under_dated_names_is_in_doubt(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    paid = {day: f"S{day},2024-03-{day:02d},dividend,1" for day in range(1, 15)}
    shelf.send(list(paid.values()), "a_2024-03-01.csv")
    shelf.send([paid[day] for day in range(1, 7) if day != 4], "a_2024-04-02.csv", **APRIL)
    shelf.send([*(paid[day] for day in range(7, 15)), JULY], "a_2024-04-03.csv", together=True, **APRIL)
    assert shelf.doubts() == [("2024-03-04", "left_out")]


def test_a_row_that_had_rolled_off_is_in_doubt_when_the_full_list_comes_without_it(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    paid = {day: f"S{day},2024-03-{day:02d},dividend,1" for day in range(1, 15)}
    shelf.send([paid[day] for day in range(1, 11)])
    shelf.send([paid[day] for day in range(4, 13)], "a (1).csv", **APRIL)
    assert ("2024-03-02", "rolled_off") in shelf.doubts()
    shelf.send([line for day, line in paid.items() if day != 2], "a (2).csv", **APRIL)
    assert shelf.doubts() == [("2024-03-02", "left_out")]


def test_a_second_vendors_rows_do_not_make_a_one_row_correction_an_edition(tmp_path):
    shelf, day = Shelf(tmp_path, "prices"), [f"{name},2024-03-04,50" for name in "ABCDEFG"]
    shelf.send(day)
    shelf.send(["A,2024-03-04,51"])
    shelf.send(day[1:5], "vendor/b.csv", together=True)
    assert {*day[1:], "A,2024-03-04,51"} <= set(shelf.in_use())
