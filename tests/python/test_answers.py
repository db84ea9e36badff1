"""How far an answer, or a layout, settles what a delivery means."""

import pytest
from shelf import APRIL, JULY, PAID, SPECIAL, Shelf, closes

COMPLETE = {"layout": {"delivery": "complete"}, "folder": "corporate_actions"}


@pytest.mark.parametrize("together", [False, True])
def test_an_answer_settles_the_sources_later_guesses(tmp_path, together):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL, JULY], **APRIL)
    second = shelf.send([*PAID, JULY], "a (1).csv", together=together, **APRIL)
    assert shelf.doubts() == [("2024-04-10", "left_out")]
    shelf.decide("replaces_file", second)
    shelf.send(PAID, "a (2).csv", **APRIL)
    assert (shelf.in_use(), shelf.doubts()) == (sorted(PAID), [])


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
    assert ("2024-04-30", "before_its_start") in shelf.doubts()
    shelf.decide("replaces_file", short)
    assert shelf.in_use() == [JULY]


def test_an_answer_that_a_source_adds_does_not_pay_a_moved_dividend_twice(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL, JULY], **APRIL)
    shelf.decide("adds_file", shelf.send([*PAID, SPECIAL], "a (1).csv", **APRIL))
    shelf.send([*PAID, SPECIAL.replace("-10", "-17")], "a (2).csv", **APRIL)
    assert {day for day, _ in shelf.doubts()} == {"2024-04-10"}


def test_a_file_that_is_said_to_replace_does_so_beside_one_that_adds(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, SPECIAL])
    shelf.decide("adds_file", shelf.send(PAID, "a (1).csv", **APRIL))
    shelf.decide("replaces_file", shelf.send(PAID[1:], "a (2).csv", together=True, **APRIL), value=first.sha256)
    assert SPECIAL not in shelf.in_use()


def test_an_answer_from_a_day_on_says_nothing_of_a_gap_before_that_day(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 12))
    later = shelf.send(closes(3, 14, but=[6, 10]), "a (1).csv")
    shelf.decide("replaces_file", later, from_period="2024-03-10")
    assert (set(shelf.in_use()), shelf.doubts()) == (set(closes(1, 14, but=[10])), [("2024-03-06", "left_out")])
    shelf.decide("replaces_file", later, from_period="2024-03-06")
    assert (set(shelf.in_use()), shelf.doubts()) == (set(closes(1, 14, but=[6, 10])), [])


def test_an_answer_drops_no_row_whose_day_has_passed_from_a_later_delivery(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL.replace("A", "B")])
    shelf.decide("replaces_file", shelf.send([SPECIAL], **APRIL))
    shelf.send([JULY], arrived=("2024-04-11", "2024-07-01"))
    assert shelf.in_use() == [SPECIAL, JULY]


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
    assert (shelf.in_use(), shelf.doubts()) == ([SPECIAL.replace("A", "Z")], [])


def test_a_source_of_additions_drops_nothing_and_is_still_read_once(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    for lines in (closes(1, 9), closes(1, 10, but=[4]), closes(1, 11, but=[4, 5])):
        shelf.send(lines, layout={"delivery": "additions"})
    assert (shelf.in_use(), shelf.doubts()) == (closes(1, 11), [])


def test_an_answer_that_goes_against_the_last_one_leaves_the_files_beside_it_in_doubt(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, JULY], **APRIL)
    shelf.decide("adds_file", shelf.send(PAID[:1], **APRIL))
    told = shelf.send([*PAID, SPECIAL], **APRIL)
    shelf.send(PAID, "a (1).csv", together=True, **APRIL)
    shelf.decide("replaces_file", told, first.sha256)
    assert ("2024-04-10", "left_out") in shelf.doubts()


def test_answers_that_differ_about_one_delivery_settle_no_later_guess(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    first = shelf.send([*PAID, JULY], **APRIL)
    shelf.send([*PAID, JULY, SPECIAL], "a (1).csv", **APRIL)
    both = shelf.send([*PAID, SPECIAL], "a (2).csv", **APRIL)
    shelf.decide("adds_file", both)
    shelf.decide("replaces_file", both, first.sha256)
    shelf.send(PAID, "a (3).csv", **APRIL)
    assert ("2024-04-10", "left_out") in shelf.doubts()
