"""Files that are saved over one another, as the loader settles them."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shelf import HEADERS, Shelf, closes

from plumbline.run import loader


def test_a_row_that_the_third_edition_drops_is_gone_from_the_first_too_until_it_comes_back(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    for lines in (closes(1, 8), closes(1, 9), closes(1, 10, but=[4]), closes(1, 11, but=[4])):
        shelf.send(lines)
    assert shelf.in_use() == closes(1, 11, but=[4])
    third = shelf.connection.execute("select file_id from raw.files where first_used = 3").fetchone()[0]
    assert shelf.dropped("date::varchar, edition_id") == [("2024-03-04", third)]
    shelf.send(closes(4, 4), "b.csv")
    assert (shelf.in_use(), shelf.dropped()) == (closes(1, 11), [])


def test_a_rolling_file_keeps_what_has_rolled_out_and_a_later_whole_file_can_drop_it(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    for first in range(1, 12, 2):
        shelf.send(closes(first, first + 5))
    assert shelf.in_use() == closes(1, 16)
    shelf.send(closes(1, 16, but=[2]))
    assert shelf.in_use() == closes(1, 16, but=[2])


def test_a_stray_does_not_stretch_an_editions_dates_and_equal_sales_are_counted(tmp_path):
    shelf, march = Shelf(tmp_path, "home_sales"), ["X,2024-03-01,2,", "X,2024-03-20,4,", "X,2024-03-20,4,"]
    shelf.send(["X,2024-01-15,1,", *march, "X,2024-03-20,4,"])
    shelf.send(["X,2023-12-01,9,", *march])
    assert [line[2:12] for line in shelf.in_use()] == ["2023-12-01", "2024-01-15", "2024-03-01", *["2024-03-20"] * 2]
    assert shelf.dropped("date::varchar, covered_rows, is_superseded") == [
        ("2024-01-15", 4, False),
        ("2024-03-20", 4, True),
    ]


def test_a_sale_known_only_by_its_address_is_not_counted_twice_when_its_price_is_corrected(tmp_path):
    shelf, earlier = Shelf(tmp_path, "home_sales"), ["X,2024-02-01,1,A St", "X,2024-02-02,1,B St"]
    shelf.send([*earlier, "X,2024-03-01,104,C St"])
    shelf.send([*earlier, "X,2024-03-01,100,C St"])
    assert [line for line in shelf.in_use() if "C St" in line] == ["X,2024-03-01,100.0,C St"]


@pytest.mark.parametrize(("register", "rows"), [("", 6), ("land", 3)])
def test_another_areas_sale_ids_are_the_same_sales_only_in_one_register(tmp_path, monkeypatch, register, rows):
    monkeypatch.setitem(HEADERS, "home_sales", "area_code,register,sale_id,sale_date,sale_price")
    shelf = Shelf(tmp_path, "home_sales")
    for area, price in (("X", 100), ("Y", 200)):
        shelf.send([f"{area},{register},{n},2024-03-0{n},{price + n}" for n in (1, 2, 3)])
    assert len(shelf.in_use()) == rows


def test_new_rows_under_an_old_name_are_a_series_of_their_own(tmp_path):
    shelf = Shelf(tmp_path, "commercial_stock")
    early, later = ["a,office,2015,1"], [f"{metro},office,2016,1" for metro in "abcd"]
    for lines in (early, later, later[1:]):
        shelf.send(lines)
    assert shelf.in_use() == early + later[1:]


def test_an_action_on_a_nearby_date_is_in_doubt_and_one_a_quarter_on_is_new(tmp_path):
    shelf = Shelf(tmp_path, "corporate_actions")
    shelf.send(["A,2024-04-03,special_dividend,1", "B,2024-01-10,dividend,1", "C,2024-01-10,dividend,1"])
    shelf.send(["A,2024-04-04,special_dividend,1", "B,2024-04-10,dividend,1"])
    assert len(shelf.in_use()) == 4
    assert shelf.dropped() == [("2024-04-03", True, "moved")]


def test_a_row_that_goes_to_another_file_is_not_left_out(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 9))
    shelf.send(closes(1, 9, but=[5]))
    shelf.send(closes(5, 5), "b.csv", together=True)
    assert (shelf.in_use(), shelf.dropped()) == (closes(1, 9), [])


def test_withdrawing_an_edition_brings_back_what_it_dropped_and_changed(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 9))
    wrong = shelf.send(closes(1, 9, but=[2], close=5))
    shelf.send(closes(4, 11))
    assert shelf.in_use() == closes(1, 3, but=[2], close=5) + closes(4, 11)
    shelf.send([f"d,2024-01-01,withdraw_file,{wrong.sha256[:8]},wrong,us"], "d.csv", feed="decisions")
    assert [line for line in shelf.in_use() if not line.endswith(",5")] == closes(1, 11)


@pytest.mark.parametrize("is_replaced", [False, True])
def test_only_the_new_edition_is_read_even_if_it_replaces_an_unreleased_one(tmp_path, monkeypatch, is_replaced):
    shelf, read = Shelf(tmp_path, "prices"), loader._read
    for last in (8, 9, 10):
        shelf.send(closes(1, last, but=[3] if last == 10 else []))
    shelf.in_use()
    if is_replaced:
        shelf.inputs.pop()
    newest, seen = shelf.send(closes(1, 11)), []
    monkeypatch.setattr(
        loader, "_read", lambda connection, used, scratch: seen.append(used) or read(connection, used, scratch)
    )
    assert (shelf.in_use(), seen) == (closes(1, 11), [newest])
    assert shelf.connection.execute("select count(*) from raw.prices").fetchone() == (11,)


def test_a_download_with_a_new_name_each_day_is_read_once_and_a_dropped_row_stays_out(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8), "8.csv")
    for last in (9, 10, 11):
        whole = closes(1, last, but=[4] if last > 9 else [])
        shelf.rename([f"{last - 1}.csv"], whole, f"{last}.csv")
        assert shelf.in_use() == whole
        shelf.release()
    shelf.restart()
    assert (shelf.in_use(), shelf.dropped()) == (whole, [("2024-03-04", True, "renamed")])
    shelf.send([f"d,2024-01-01,withdraw_file,{shelf.inputs[2].sha256[:8]},wrong,us"], "d.csv", feed="decisions")
    assert sorted(set(shelf.in_use())) == whole  # The withdrawn rows are still here, as staging sets them aside.


def test_a_file_takes_the_place_of_every_copy_that_has_left(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    for last in (8, 9):
        shelf.send(closes(1, last), f"{last}.csv")
    shelf.rename(["8.csv", "9.csv"], closes(1, 10, but=[4]), "10.csv")
    assert shelf.in_use() == closes(1, 10, but=[4])


def test_a_correction_is_no_rename_of_the_edition_whose_row_it_restores(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 8), layout={"delivery": "additions"})
    shelf.send(closes(1, 9, but=[4]) + closes(4, 4, close=51), layout={"delivery": "additions"})
    shelf.rename(["a.csv"], closes(4, 4), "correction.csv")
    shelf.in_use()
    assert [used.replaces for used in shelf.placed] == [(), (), ()]


def test_rows_that_are_set_aside_do_not_hide_a_rename(tmp_path):
    shelf, unreadable = Shelf(tmp_path, "prices"), closes(11, 19, close="none given")
    shelf.send(closes(1, 5) + unreadable)
    shelf.rename(["a.csv"], closes(1, 5, but=[3]) + unreadable, "b.csv")
    assert [line for line in shelf.in_use() if line.endswith(",50")] == closes(1, 5, but=[3])


def test_a_backup_in_the_inbox_does_not_hide_a_rename(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    backup = shelf.send(closes(1, 5))
    shelf.send(closes(1, 9))
    shelf.inputs[0] = replace(backup, name="prices/backup.csv", saved_as=backup.name)
    shelf.rename(["a.csv"], closes(1, 9, but=[7]), "b.csv")
    assert shelf.in_use() == closes(1, 9, but=[7])


def test_a_file_that_was_moved_aside_and_its_successor_can_be_corrected_together(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    moved_aside = shelf.send(closes(1, 9))
    shelf.send(closes(11, 19))
    shelf.send(closes(1, 9, but=[4]))
    shelf.send(closes(11, 19, but=[14]), together=True)
    for place in (0, 2):
        shelf.inputs[place] = replace(shelf.inputs[place], name="prices/old.csv", saved_as=moved_aside.name)
    assert shelf.in_use() == closes(1, 19, but=[4, 10, 14])


@pytest.mark.parametrize(
    ("gone", "lines"),
    [
        pytest.param([], closes(1, 9, but=[4]), id="the earlier file is still there"),
        pytest.param(["a.csv"], closes(1, 9, but=[4], close=51), id="corrections"),
        pytest.param(["a.csv"], closes(2, 6, but=[4]), id="a small part of it"),
        pytest.param(["a.csv"], closes(1, 17, but=[4]), id="a much longer file"),
    ],
)
def test_another_file_is_not_a_renamed_one(tmp_path, gone, lines):
    shelf = Shelf(tmp_path, "prices")
    shelf.send(closes(1, 9))
    shelf.rename(gone, lines, "b.csv")
    assert shelf.in_use() == sorted(closes(1, 9) + lines)


def test_a_rename_is_undone_if_the_earlier_file_comes_back_before_a_release(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    earlier = shelf.send(closes(1, 9))
    shelf.rename(["a.csv"], closes(1, 9, but=[4]), "b.csv")
    assert shelf.in_use() == closes(1, 9, but=[4])
    shelf.inputs[0] = earlier
    assert shelf.in_use() == sorted(closes(1, 9) + closes(1, 9, but=[4]))


EDITION = st.tuples(
    st.integers(1, 6), st.integers(8, 14), st.sets(st.integers(1, 14), max_size=3), st.sampled_from("aab")
)


@settings(max_examples=8)
@given(st.lists(st.tuples(EDITION, st.booleans()), min_size=3, max_size=4))
def test_settling_one_at_a_time_gives_what_a_new_warehouse_would(tmp_path_factory, arrivals):
    shelf = Shelf(tmp_path_factory.getbasetemp(), "prices")
    for (first, last, but, name), replaces_the_last in arrivals:
        if replaces_the_last and len(shelf.inputs) > 1:
            shelf.inputs.pop()
        shelf.send(closes(first, last, but), f"{name}.csv")
        step_by_step = shelf.in_use(), shelf.dropped()
    shelf.restart()
    assert (shelf.in_use(), shelf.dropped()) == step_by_step


def test_a_vendors_files_that_come_together_are_each_compared_with_their_own(tmp_path):
    shelf = Shelf(tmp_path, "prices")
    other = [line.replace("A", "B") for line in closes(1, 20)]
    shelf.send(closes(1, 9))
    shelf.send(other, "b.csv", together=True)
    shelf.send(closes(1, 20, but=[2]))
    shelf.send(other[5:], "b.csv", together=True)
    assert shelf.in_use() == closes(1, 20, but=[2]) + other
