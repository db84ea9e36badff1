"""How far an answer, or a layout, settles what a delivery means."""

from dataclasses import replace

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


@pytest.mark.parametrize("names", [("a.csv", "a.txt"), ("a.txt", "a.csv")])
def test_two_files_of_a_complete_source_in_no_known_order_are_asked_about(tmp_path, names):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL], names[0], **APRIL, **COMPLETE)
    shelf.send(PAID, names[1], together=True, **APRIL, **COMPLETE)
    assert (SPECIAL in shelf.in_use(), shelf.doubts()) == (True, [("2024-04-10", "left_out")])


def test_a_hash_names_the_older_file_when_its_bytes_have_come_again(tmp_path):
    shelf, misdated = Shelf(tmp_path, "corporate_actions"), SPECIAL.replace("-10", "-03")
    first = shelf.send([*PAID, SPECIAL])
    mistake = shelf.send([*PAID, misdated], "a_2024-04-01.csv", **APRIL)
    shelf.inputs.append(replace(first, name="corporate_actions/a (1).csv", again=1, first_used=2, **APRIL))
    shelf.decide("replaces_file", mistake, value=first.sha256)
    assert set(dict(shelf.doubts())) == {"2024-04-03", "2024-04-10"}


def test_an_answer_drops_nothing_from_a_namesake_when_a_file_repeats_another(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(20, 24))
    shelf.decide("replaces_file", shelf.send(closes(20, 24, but=[22]), "a (1).csv"))
    # The history is split by security, and then one half is downloaded again.
    other = [line.replace("A", name) for line in closes(1, 4) for name in "BZ"]
    shelf.send(other, "a_2024-03-30.csv")
    shelf.send([line.replace("A", "C") for line in closes(1, 4)], "a (2).csv", together=True)
    shelf.send(other, "a (3).csv")
    assert {line for line in shelf.in_use() if line.startswith("C")} == {f"C,2024-03-0{n},50" for n in (1, 2, 3, 4)}


@pytest.mark.parametrize("is_moved", [False, True])
def test_an_old_answer_that_a_source_adds_keeps_no_copy_of_a_row_that_is_moved_or_said_to_go(tmp_path, is_moved):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, JULY], "a_2024-03-01.csv")
    shelf.decide("adds_file", shelf.send(PAID, "a_2024-03-02.csv", **APRIL))
    shelf.send([SPECIAL], "a_2024-03-03.csv", **APRIL)
    last = shelf.send([*PAID[3:], SPECIAL], "a_2024-03-04.csv", **APRIL)
    if is_moved:
        shelf.send([*PAID[3:], SPECIAL.replace("-10", "-17")], "a_2024-03-04.csv", **APRIL)
    else:
        shelf.decide("replaces_file", shelf.send(["F,2024-08-01,dividend,1"], "a_2024-03-05.csv", **APRIL), last.sha256)
    assert ("2024-04-10", "has_copy") in shelf.doubts()


def test_news_that_is_said_to_add_does_not_hide_the_edition_that_came_with_it(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([*PAID, SPECIAL])
    shelf.send(PAID, **APRIL)
    shelf.decide("adds_file", shelf.send([JULY], "a (1).csv", together=True, **APRIL))
    assert shelf.in_use() == sorted([*PAID, JULY])


def test_an_answer_that_is_given_again_reaches_the_first_time_that_those_bytes_came(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send([SPECIAL])
    news = shelf.send([JULY], "a (1).csv", **APRIL)
    shelf.inputs.append(replace(news, name="corporate_actions/a (2).csv", again=1, first_used=3))
    shelf.decide("adds_file", news)
    assert shelf.doubts() == [("2024-04-10", "before_its_start")]
    shelf.decide("adds_file", news)
    assert shelf.doubts() == []
