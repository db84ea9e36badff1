"""One list that runs on over several sheets or members, whose page breaks move from one delivery to the next."""

from datetime import date, timedelta

import pytest
from shelf import Shelf

LINES = {
    "corporate_actions": "S{number},{day},dividend,1",
    "home_sales": "X,{day},{number}000.0,{number} High St",
    "prices": "A,{day},{number}",
}


def listed(feed, numbers):
    return [LINES[feed].format(number=n, day=date(2024, 1, 1) + timedelta(4 * n)) for n in numbers]


def paged(lines):
    return {"x.csv": lines[: len(lines) // 2], "y.csv": lines[len(lines) // 2 :]}


@pytest.mark.parametrize("feed", LINES)
def test_a_row_that_is_left_out_where_the_page_break_has_moved_is_dropped(tmp_path, feed):
    shelf, later = Shelf(tmp_path, feed), listed(feed, [*range(1, 12), *range(13, 29)])
    shelf.send(paged(listed(feed, range(1, 21))))
    shelf.send(paged(later))
    assert (shelf.in_use(), shelf.doubts()) == (sorted(later), [])


@pytest.mark.parametrize("feed", LINES)
def test_a_row_that_is_left_out_at_the_page_break_is_in_doubt(tmp_path, feed):
    shelf = Shelf(tmp_path, feed)
    shelf.send(paged(listed(feed, range(1, 21))))
    shelf.send(paged(listed(feed, [*range(1, 11), *range(12, 29)])))
    shelf.in_use()
    assert [doubt for _, doubt in shelf.doubts()] == ["left_out"]


@pytest.mark.parametrize("feed", LINES)
def test_a_row_that_is_left_out_of_a_page_that_has_mostly_rolled_off_is_in_doubt(tmp_path, feed):
    shelf, old = Shelf(tmp_path, feed), listed(feed, range(1, 22))
    shelf.send({"x.csv": old[:7], "y.csv": old[7:14], "z.csv": old[14:]})
    shelf.send(paged(listed(feed, [5, 6, *range(8, 26)])))
    shelf.in_use()
    assert [doubt for _, doubt in shelf.doubts() if doubt != "rolled_off"] == ["left_out"]


def test_an_action_that_moves_to_another_page_is_paid_once(tmp_path):
    shelf, later = Shelf(tmp_path, "corporate_actions"), listed("corporate_actions", range(1, 23))
    shelf.send(paged([*later[:7], *later[8:20], later[7].replace("02-02", "01-26")]))
    shelf.send(paged(later))
    assert shelf.in_use() == sorted(later)


def test_a_window_that_rolls_beside_a_longer_list_keeps_its_old_rows(tmp_path):
    shelf, splits = Shelf(tmp_path, "corporate_actions"), ["S2,2023-06-01,split,2", "S8,2024-03-20,split,2"]
    for first in (1, 5):
        shelf.send({"dividends.csv": listed("corporate_actions", range(first, first + 20)), "splits.csv": splits})
    assert set(shelf.in_use()) == {*splits, *listed("corporate_actions", range(1, 25))}
    assert {doubt for _, doubt in shelf.doubts()} == {"rolled_off"}
