"""Rows that are sent again, columns that a file lacks, and deliveries that can be read in two ways, at the loader."""

from dataclasses import replace
from pathlib import Path

import pytest
from shelf import Shelf, closes

from plumbline.inputs import Input, _Arrivals
from plumbline.reading.names import original_of, source_of

PAID = [f"{name},2024-{day},dividend,1" for day in ("03-20", "04-30") for name in "BCD"]
SPECIAL, JULY = "A,2024-04-10,special_dividend,5", "E,2024-07-10,dividend,1"
APRIL = {"arrived": ("2024-04-01", "2024-04-11")}
COMPLETE = {"layout": {"delivery": "complete"}, "folder": "corporate_actions"}


def doubts(shelf):
    shelf.in_use()
    return [(day, doubt) for day, doubt in shelf.dropped("date::varchar, doubt") if doubt]


def winners(shelf, columns="close"):
    """By day, the row that arrived last."""
    shelf.in_use()
    query = f"""select day(date), arg_max(({columns}), first_used) from raw.prices
        left join raw.resent_rows using (row_id)
        join raw.files on files.file_id = coalesce(first_file_id, prices.file_id)
        where row_id not in (select row_id from raw.dropped_rows where is_superseded) group by 1"""
    return dict(shelf.connection.execute(query).fetchall())


def test_names_of_one_source():
    assert len({original_of(f"f/{name}") for name in ("a.csv", "A (1).csv", "a(2).csv.gz", "a - Copy.xlsx")}) == 1
    assert len({source_of(f"f/a_{name}.csv") for name in ("2024-03-01", "20240302", "April 2024", "monday")}) == 1
    assert original_of("f/a (2019).csv") != original_of("f/a.csv")
    assert source_of("f/market.csv") != source_of("f/decket.csv")


@pytest.mark.parametrize("name", ["a.csv", "a (1).csv", "later.csv"])
@pytest.mark.parametrize("together", [False, True])
def test_a_row_that_is_sent_again_does_not_undo_its_correction(tmp_path, name, together):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "correction.csv")
    shelf.send(closes(1, 9), name, together=together)
    shelf.send(closes(1, 10), name)
    assert (winners(shelf)[4], doubts(shelf)) == (51, [])
    shelf.send(closes(1, 10, but=[4]) + closes(4, 4, close=52), name)
    assert winners(shelf)[4] == 52


def test_a_file_that_replaces_a_correction_and_agrees_with_it_does_not_revive_the_mistake(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "mistake.csv")
    mended = shelf.send(closes(4, 4), "mended.csv")
    shelf.decide("replaces_file", shelf.send(closes(1, 9), "a (1).csv"), value=mended.sha256)
    assert winners(shelf)[4] == 50


def test_a_correction_can_itself_be_taken_back(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "correction 1.csv")
    shelf.send(closes(4, 4), "correction 2.csv")
    assert winners(shelf)[4] == 50


@pytest.mark.parametrize("mistake", ["a (1).csv", "mistake.csv"])
def test_a_file_that_takes_back_most_of_another_is_asked_about(tmp_path, mistake):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 9, close=51), mistake)
    mended = shelf.send(closes(4, 8), "mended.csv")
    assert [day for day, doubt in doubts(shelf) if doubt == "goes_back"] == [f"2024-03-0{day}" for day in range(4, 9)]
    shelf.decide("replaces_file", mended)
    assert [winners(shelf)[day] for day in range(1, 10)] == [50] * 8 + [51]


def test_a_correction_that_looks_like_a_rename_of_the_file_before_the_mistake_is_asked_about(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 3))
    mistake = shelf.send(closes(1, 3, close=51), "a (1).csv")
    shelf.rename(["a.csv"], closes(1, 3), "mended.csv")
    shelf.inputs[1] = replace(mistake, first_used=None)
    assert [doubt for _, doubt in doubts(shelf)] == ["goes_back"] * 3


def test_a_file_that_gains_a_column_does_not_undo_a_correction_and_lends_it_the_column(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "correction.csv")
    shelf.send(closes(1, 8, close="50,2"), header="security_id,date,close,dividend")
    assert winners(shelf, "close, dividend")[4] == (51, 2)


def test_a_release_from_before_rows_arrived_replays_as_it_was_made(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.limits = replace(shelf.limits, rows_arrive=False)
    shelf.send(closes(1, 8, close="50,2"), header="security_id,date,close,dividend")
    shelf.send(closes(4, 4, close=51), "correction.csv")
    shelf.send(closes(1, 9))
    assert winners(shelf, "close, dividend")[4] == (50, None)


@pytest.mark.parametrize(("name", "together"), [("a.csv", False), ("b.csv", False), ("b.csv", True)])
def test_a_column_that_a_file_lacks_erases_nothing_but_an_empty_cell_does(tmp_path, name, together):
    shelf, header = Shelf(tmp_path, "prices"), "security_id,date,close,dividend"
    first = shelf.send(closes(1, 8, close="50,2"), header=header)
    shelf.send(closes(1, 9), name, together=together)
    shelf.in_use()
    paying = "select count(dividend), count(*) from raw.prices where day(date) = 4"
    (have, count), *_ = shelf.connection.execute(paying).fetchall()
    assert have == count
    shelf.send(closes(4, 4, close="50,"), "c.csv", header=header)
    shelf.send(closes(4, 4, close=51), "d.csv")
    assert winners(shelf, "close, dividend")[4] == (51, None)
    shelf.decide("withdraw_file", first)
    shelf.in_use()
    lent = "select count(dividend) from raw.prices join raw.files using (file_id) where sha256 <> ?"
    assert shelf.connection.execute(lent, [first.sha256]).fetchone() == (0,)


def test_a_sale_keeps_the_floor_area_that_a_later_file_does_not_give(tmp_path):
    shelf, header = Shelf(tmp_path, "home_sales"), "area_code,property_id,sale_date,sale_price"
    shelf.send(["X,p,2024-03-01,100,80"], header=header + ",floor_area")
    shelf.send(["X,p,2024-03-01,110"], "b.csv", header=header)
    shelf.in_use()
    assert shelf.connection.execute("select floor_area from raw.home_sales where sale_price = 110").fetchall() == [
        (80,)
    ]


def test_files_that_arrive_together_are_rivals_for_as_long_as_they_are_sent_again(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "correction.csv", together=True)
    shelf.send(closes(1, 9))
    shelf.in_use()
    query = "select distinct shown from raw.rival_rows semi join raw.prices using (row_id) order by 1"
    assert shelf.connection.execute(query).fetchall() == [("A 2024-03-04 50.0",), ("A 2024-03-04 51.0",)]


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
    assert doubts(shelf) == [("2024-04-10", doubt)]
    shelf.decide(answer, later)
    assert (SPECIAL in shelf.in_use(), doubts(shelf)) == (answer == "adds_file", [])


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
    assert (SPECIAL in shelf.in_use(), doubts(shelf)) == (is_kept, [])


def test_monthly_sales_with_late_ones_are_no_guess(tmp_path):
    shelf = Shelf(tmp_path, "home_sales")
    for month in (2, 3, 4):
        shelf.send([f"X,2024-0{month - (day < 4)}-{day:02d},{month}00{day}," for day in range(1, 20)])
    assert (len(shelf.in_use()), doubts(shelf)) == (57, [])


@pytest.mark.parametrize("together", [False, True])
def test_an_answer_settles_the_sources_later_guesses(tmp_path, together):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL, JULY], **APRIL)
    second = shelf.send([*PAID, JULY], "a (1).csv", together=together, **APRIL)
    assert doubts(shelf) == [("2024-04-10", "left_out")]
    shelf.decide("replaces_file", second)
    shelf.send(PAID, "a (2).csv", **APRIL)
    assert (shelf.in_use(), doubts(shelf)) == (sorted(PAID), [])


def test_to_say_that_an_edition_adds_does_not_pay_an_action_that_it_moved_twice(tmp_path):
    shelf, moved = Shelf(tmp_path, "corporate_actions"), SPECIAL.replace("-10", "-17")
    shelf.send([*PAID, SPECIAL])
    shelf.decide("adds_file", shelf.send([*PAID[:-1], moved, JULY], **APRIL))
    assert set(shelf.in_use()) == {*PAID, moved, JULY}


def test_an_answer_says_nothing_of_a_much_shorter_delivery(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL], **APRIL)
    shelf.decide("replaces_file", shelf.send(PAID, "a (1).csv", **APRIL))
    short = shelf.send([JULY], "a (2).csv", **APRIL)
    assert shelf.in_use() == sorted([*PAID, JULY])
    assert ("2024-04-30", "before_its_start") in doubts(shelf)
    shelf.decide("replaces_file", short)
    assert shelf.in_use() == [JULY]


def test_an_answer_that_a_source_adds_does_not_pay_a_moved_dividend_twice(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL, JULY], **APRIL)
    shelf.decide("adds_file", shelf.send([*PAID, SPECIAL], "a (1).csv", **APRIL))
    shelf.send([*PAID, SPECIAL.replace("-10", "-17")], "a (2).csv", **APRIL)
    assert {day for day, _ in doubts(shelf)} == {"2024-04-10"}


def test_a_file_that_is_said_to_replace_does_so_beside_one_that_adds(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, SPECIAL])
    shelf.decide("adds_file", shelf.send(PAID, "a (1).csv", **APRIL))
    shelf.decide("replaces_file", shelf.send(PAID[1:], "a (2).csv", together=True, **APRIL), value=first.sha256)
    assert SPECIAL not in shelf.in_use()


@pytest.mark.parametrize("gone", [2, 10])
def test_a_row_that_is_left_out_while_its_list_is_split_is_in_doubt(tmp_path, gone):
    shelf = Shelf(tmp_path, "corporate_actions")
    paid = {day: f"S{day},2024-03-{day:02d},dividend,1" for day in range(1, 13)}
    shelf.send(list(paid.values()))
    shelf.send([paid[day] for day in range(1, 7) if day != gone], "a (1).csv", **APRIL)
    shelf.send([paid[day] for day in range(7, 13) if day != gone], "a (2).csv", together=True, **APRIL)
    assert doubts(shelf) == [(f"2024-03-{gone:02d}", "left_out")]


def test_an_answer_from_a_day_on_says_nothing_of_a_gap_before_that_day(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 12))
    later = shelf.send(closes(3, 14, but=[6, 10]), "a (1).csv")
    shelf.decide("replaces_file", later, from_period="2024-03-10")
    assert (set(shelf.in_use()), doubts(shelf)) == (set(closes(1, 14, but=[10])), [("2024-03-06", "left_out")])
    shelf.decide("replaces_file", later, from_period="2024-03-06")
    assert (set(shelf.in_use()), doubts(shelf)) == (set(closes(1, 14, but=[6, 10])), [])


def test_an_answer_drops_no_row_whose_day_has_passed_from_a_later_delivery(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL.replace("A", "B")])
    shelf.decide("replaces_file", shelf.send([SPECIAL], **APRIL))
    shelf.send([JULY], arrived=("2024-04-11", "2024-07-01"))
    assert shelf.in_use() == [SPECIAL, JULY]


def test_a_row_that_an_edition_drops_is_in_doubt_in_the_file_that_corrected_it(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL])
    shelf.send([SPECIAL.replace(",5", ",4"), JULY], "corrections.csv", **APRIL)
    edition = shelf.send(PAID, **APRIL)
    assert doubts(shelf) == [("2024-04-10", "has_copy")]
    shelf.decide("replaces_file", edition)
    assert shelf.in_use() == sorted([*PAID, JULY])


def test_a_decision_can_name_the_file_that_is_replaced(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL], "wrong.csv")
    shelf.send(PAID, "other.csv")
    shelf.decide("replaces_file", shelf.send([JULY], "right.csv"), "corporate_actions/wrong.csv")
    assert shelf.in_use() == sorted([*PAID, JULY])


def test_each_delivery_of_a_complete_source_is_the_whole_truth(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL], "monday.csv", **COMPLETE)
    shelf.send([SPECIAL.replace("A", "Z")], "other/own.csv", layout={"delimiter": ","})
    shelf.send(PAID[:3], "first half.csv", **COMPLETE)
    shelf.send(PAID[3:], "second half.csv", together=True, **COMPLETE)
    assert shelf.in_use() == sorted([*PAID, SPECIAL.replace("A", "Z")])
    shelf.send([JULY], "second half.csv", **COMPLETE)
    assert shelf.in_use() == sorted([*PAID[:3], JULY, SPECIAL.replace("A", "Z")])
    shelf.send([], "list (2).csv", **COMPLETE)
    assert (shelf.in_use(), doubts(shelf)) == ([SPECIAL.replace("A", "Z")], [])


def test_a_source_of_additions_drops_nothing_and_is_still_read_once(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    for lines in (closes(1, 9), closes(1, 10, but=[4]), closes(1, 11, but=[4, 5])):
        shelf.send(lines, layout={"delivery": "additions"})
    assert (shelf.in_use(), doubts(shelf)) == (closes(1, 11), [])


@pytest.mark.parametrize("name", ["a.csv", "a (2).csv"])
def test_a_download_that_goes_back_to_a_figure_is_its_sources_last_word(tmp_path, name):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(1, 9, but=[4]) + closes(4, 4, close=51), "a (1).csv")
    shelf.send(closes(1, 10), name)
    assert (winners(shelf)[4], doubts(shelf)) == (50, [])


@pytest.mark.parametrize(("action", "close"), [("replaces_file", 50), ("adds_file", 51)])
def test_a_short_file_under_its_sources_name_may_be_its_word_or_a_correction(tmp_path, action, close):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "a (1).csv")
    last = shelf.send(closes(1, 10))
    assert (winners(shelf)[4], doubts(shelf)[-1]) == (51, ("2024-03-04", "goes_back"))
    shelf.decide(action, last)
    assert winners(shelf)[4] == close and ("2024-03-04", "goes_back") not in doubts(shelf)


@pytest.mark.parametrize(("action", "is_paid"), [("replaces_file", False), ("adds_file", True)])
@pytest.mark.parametrize("names", [("a_2024-04-01.csv", "a (1).csv"), ("a (1).csv", "a_2024-04-01.csv")])
def test_lists_that_come_together_in_no_known_order_are_each_doubted(tmp_path, names, action, is_paid):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL], names[0], **APRIL)
    shorter = shelf.send(PAID, names[1], together=True, **APRIL)
    assert doubts(shelf) == [("2024-04-10", "left_out")]
    shelf.decide(action, shorter)
    assert (SPECIAL in shelf.in_use(), doubts(shelf)) == (is_paid, [])


def sales(months, but=()):
    days = [(month, day) for month in months for day in range(1, 9)]
    return [f"X,2024-0{month}-0{day},100.0,{month}{day} High St" for month, day in days if (month, day) not in but]


def rivals(shelf):
    shelf.in_use()
    return shelf.connection.execute("select count(*) from raw.rival_rows where matters").fetchone()[0] // 2


def test_a_download_in_between_counts_though_it_was_itself_sent_again_or_has_a_date_in_its_name(tmp_path):
    shelf, wrong = Shelf(tmp_path, "prices"), closes(1, 8, but=[4]) + closes(4, 4, close=51)
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=49), "correction.csv")
    shelf.send(wrong, "a_2024-03-09.csv")
    shelf.send(wrong, "a_2024-03-09.csv")
    shelf.send(closes(1, 9))
    assert (winners(shelf)[4], doubts(shelf)) == (50, [])


@pytest.mark.parametrize(("action", "close"), [("replaces_file", 50), ("adds_file", 51)])
def test_an_old_file_under_a_new_name_may_be_a_new_download_or_only_renamed(tmp_path, action, close):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(1, 8, but=[4]) + closes(4, 4, close=51), "a (1).csv")
    back = replace(shelf.inputs[0], name="prices/a (2).csv", first_used=3, again=1)
    shelf.inputs.append(back)
    assert (winners(shelf)[4], doubts(shelf)) == (51, [("2024-03-04", "goes_back")])
    shelf.decide(action, back)
    assert (winners(shelf)[4], doubts(shelf)) == (close, [])


@pytest.mark.parametrize(
    ("now", "anew"),
    [
        pytest.param({"a.csv": "A", "a (1).csv": "B", "a (2).csv": "A"}, "a (2).csv", id="downloaded again"),
        pytest.param({"a (1).csv": "B", "a_2024-03-09.csv": "A"}, "a_2024-03-09.csv", id="under a dated name"),
        pytest.param({"a.csv": "A", "a (1).csv": "B", "backup.csv": "A"}, None, id="a backup"),
        pytest.param({"old/a.csv": "A", "a (1).csv": "B"}, None, id="moved"),
        pytest.param({"a_2023.csv": "A", "a (1).csv": "B", "a.csv": "C"}, None, id="moved aside"),
        pytest.param({"a (2).csv": "A", "a (3).csv": "B"}, None, id="numbered afresh"),
    ],
)
def test_known_bytes_arrive_anew_only_under_their_sources_next_name(now, anew):
    def file(name, sha256, **marks):
        return Input("corporate_actions", f"corporate_actions/{name}", sha256, Path(name), **marks)

    released = [file("a.csv", "A", first_used=1), file("a (1).csv", "B", first_used=2)]
    found = {}
    for one in (file(name, sha256) for name, sha256 in now.items()):
        twin = found.get(one.key)
        found[one.key] = replace(twin, copies=(one.name,)) if twin else one
    name = _Arrivals(released, found).new_name(found[released[0].key], released[0])
    assert name == (anew and f"corporate_actions/{anew}")


@pytest.mark.parametrize("together", [False, True])
def test_a_registers_next_download_drops_a_sale_from_all_its_earlier_ones(tmp_path, together):
    shelf = Shelf(tmp_path, "home_sales")
    shelf.send(sales([1, 2]), "a_2024-03.csv")
    shelf.send(sales([1, 2, 3]), "a_2024-04.csv")
    last = shelf.send(sales([1, 2, 3, 4], but=[(2, 4)]), "a_2024-05.csv", together=together)
    assert not any("24 High" in line for line in shelf.in_use())
    assert set(doubts(shelf)) == {("2024-02-04", "renamed")}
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
    assert doubts(shelf) == [("2024-04-10", "left_out")]


def test_one_repeated_row_shows_a_short_list_to_be_the_same_list(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL, JULY])
    shelf.send([JULY], "a_2024-04-02.csv", **APRIL)
    assert doubts(shelf) == [("2024-04-10", "before_its_start")]


def test_an_answer_that_goes_against_the_last_one_leaves_the_files_beside_it_in_doubt(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, JULY], **APRIL)
    shelf.decide("adds_file", shelf.send(PAID[:1], **APRIL))
    told = shelf.send([*PAID, SPECIAL], **APRIL)
    shelf.send(PAID, "a (1).csv", together=True, **APRIL)
    shelf.decide("replaces_file", told, first.sha256)
    assert ("2024-04-10", "left_out") in doubts(shelf)


def test_a_file_that_is_saved_over_is_also_set_against_its_sources_other_downloads(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 5))
    shelf.send(closes(1, 8), "a (1).csv")
    shelf.send(closes(1, 9, but=[7]))
    assert doubts(shelf) == [("2024-03-07", "left_out")]


def test_answers_that_differ_about_one_delivery_settle_no_later_guess(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, JULY], **APRIL)
    shelf.send([*PAID, JULY, SPECIAL], "a (1).csv", **APRIL)
    both = shelf.send([*PAID, SPECIAL], "a (2).csv", **APRIL)
    shelf.decide("adds_file", both)
    shelf.decide("replaces_file", both, first.sha256)
    shelf.send(PAID, "a (3).csv", **APRIL)
    assert ("2024-04-10", "left_out") in doubts(shelf)


def test_a_sale_goes_from_every_download_that_came_with_the_one_that_drops_it(tmp_path):
    shelf = Shelf(tmp_path, "home_sales")
    shelf.send(sales([1, 2]))
    shelf.send(sales([1, 2]), "a (1).csv", together=True)
    shelf.send(sales([1, 2, 3], but=[(2, 4)]), "a (2).csv", together=True)
    assert not any("24 High" in line for line in shelf.in_use())
