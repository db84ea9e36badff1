"""Rows that are sent again, and columns that a file lacks, at the loader."""

from dataclasses import replace

import pytest
from shelf import Shelf, closes


def winners(shelf, columns="close"):
    """By day, the row that arrived last."""
    shelf.in_use()
    query = f"""select day(date), arg_max(({columns}), first_used) from raw.prices
        left join raw.resent_rows using (row_id)
        join raw.files on files.file_id = coalesce(first_file_id, prices.file_id)
        where row_id not in (select row_id from raw.dropped_rows where is_superseded) group by 1"""
    return dict(shelf.connection.execute(query).fetchall())


@pytest.mark.parametrize("name", ["a.csv", "a (1).csv", "later.csv"])
@pytest.mark.parametrize("together", [False, True])
def test_a_row_that_is_sent_again_does_not_undo_its_correction(tmp_path, name, together):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "correction.csv")
    shelf.send(closes(1, 9), name, together=together)
    shelf.send(closes(1, 10), name)
    assert (winners(shelf)[4], shelf.doubts()) == (51, [])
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
    assert [day for day, doubt in shelf.doubts() if doubt == "goes_back"] == [f"2024-03-0{day}" for day in range(4, 9)]
    shelf.decide("replaces_file", mended)
    assert [winners(shelf)[day] for day in range(1, 10)] == [50] * 8 + [51]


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


@pytest.mark.parametrize("name", ["a.csv", "a (2).csv"])
def test_a_download_that_goes_back_to_a_figure_is_its_sources_last_word(tmp_path, name):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(1, 9, but=[4]) + closes(4, 4, close=51), "a (1).csv")
    shelf.send(closes(1, 10), name)
    assert (winners(shelf)[4], shelf.doubts()) == (50, [])


@pytest.mark.parametrize(("action", "close"), [("replaces_file", 50), ("adds_file", 51)])
def test_a_short_file_under_its_sources_name_may_be_its_word_or_a_correction(tmp_path, action, close):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=51), "a (1).csv")
    last = shelf.send(closes(1, 10))
    assert (winners(shelf)[4], shelf.doubts()[-1]) == (51, ("2024-03-04", "goes_back"))
    shelf.decide(action, last)
    assert winners(shelf)[4] == close and ("2024-03-04", "goes_back") not in shelf.doubts()


def test_a_download_in_between_counts_though_it_was_itself_sent_again_or_has_a_date_in_its_name(tmp_path):
    shelf, wrong = Shelf(tmp_path, "prices"), closes(1, 8, but=[4]) + closes(4, 4, close=51)
    shelf.send(closes(1, 8))
    shelf.send(closes(4, 4, close=49), "correction.csv")
    shelf.send(wrong, "a_2024-03-09.csv")
    shelf.send(wrong, "a_2024-03-09.csv")
    shelf.send(closes(1, 9))
    assert (winners(shelf)[4], shelf.doubts()) == (50, [])


@pytest.mark.parametrize(("action", "close"), [("replaces_file", 50), ("adds_file", 51)])
def test_an_old_file_under_a_new_name_may_be_a_new_download_or_only_renamed(tmp_path, action, close):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8))
    shelf.send(closes(1, 8, but=[4]) + closes(4, 4, close=51), "a (1).csv")
    back = replace(shelf.inputs[0], name="prices/a (2).csv", first_used=3, again=1)
    shelf.inputs.append(back)
    assert (winners(shelf)[4], shelf.doubts()) == (51, [("2024-03-04", "goes_back")])
    shelf.decide(action, back)
    assert (winners(shelf)[4], shelf.doubts()) == (close, [])


def test_a_next_download_is_no_rename_of_another_sources_file_and_so_undoes_no_correction(tmp_path):
    shelf, mistake = Shelf(tmp_path, "prices"), closes(4, 4, close=51)
    shelf.send(closes(1, 8, but=[4]) + mistake)
    shelf.send(closes(4, 4), "correction.csv")
    shelf.send(closes(1, 8), "vendor/b.csv")
    shelf.rename(["b.csv"], closes(1, 9, but=[4]) + mistake, "a (1).csv")
    shelf.release()
    assert winners(shelf)[4] == 50


def test_corrections_that_go_back_to_the_file_that_they_came_with_are_news(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 4))
    shelf.send(closes(1, 4, close=51), "corrections.csv", together=True)
    shelf.send(closes(1, 4), "corrections_2024-03-09.csv")
    shelf.in_use()
    assert shelf.connection.execute("from raw.resent_rows").fetchall() == []


def test_a_full_download_does_not_undo_the_correction_of_a_mistake_that_a_recent_one_made(tmp_path):
    shelf, mistake = Shelf(tmp_path, "prices"), closes(18, 18, close=51)
    shelf.send(closes(1, 20), "a_2024-03-20.csv")
    shelf.send(closes(14, 21, but=[18]) + mistake, "a_2024-03-21.csv")
    shelf.send(closes(18, 18), "correction.csv")
    shelf.send(closes(1, 22, but=[18]) + mistake, "a_2024-03-22.csv")
    assert winners(shelf)[18] == 50
