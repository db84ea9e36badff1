"""published/, as a BI tool sees it."""

import errno
import json
import subprocess
import sys
from pathlib import Path

import duckdb
import pyarrow.parquet as pq
import pytest

from plumbline.commands.status import status_line, status_rows
from plumbline.delivery import export, swap

READER = """import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "read")
for _ in sys.stdin:
    print(connection.sql("select count(*) from marts.releases").fetchall()[0][0], flush=True)"""


def published(box, query):
    with duckdb.connect(box.workspace.published / "marts.duckdb", read_only=True) as connection:
        return connection.sql(query).fetchall()


@pytest.mark.parametrize("mode", ["read", "write"])
def test_a_connected_reader_neither_blocks_a_release_nor_sees_it(released, tmp_path, mode):
    box = released.copy(tmp_path)
    command = [sys.executable, "-c", READER, box.workspace.published / "marts.duckdb", mode]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as reader:
        reader.stdin.write("\n")
        assert reader.stdout.readline() == "1\n"
        assert "released home-0002" in box.build("home", export=True)
        assert reader.communicate("\n")[0] == "1\n"
    assert published(box, "select count(*) from marts.releases") == [(2,)]


def test_a_failed_export_leaves_the_old_copy_whole(released, tmp_path, monkeypatch):
    box = released.copy(tmp_path)
    before = {path: path.read_bytes() for path in box.workspace.published.rglob("*.*")}
    copy = export._copy

    def fail_midway(connection, node, *arguments, **options):
        if node.name == "index_levels":
            raise OSError(28, "No space left on device")
        return copy(connection, node, *arguments, **options)

    monkeypatch.setattr(export, "_copy", fail_midway)
    built = box.attempt("home", export=True)
    assert (built.ok, "published/ could not be refreshed" in built.summary) == (False, True)
    assert {path: path.read_bytes() for path in box.workspace.published.rglob("*.*")} == before
    said = map(status_line, status_rows(box.workspace))
    assert any("OVERDUE home" in line and "No space left on device" in line for line in said)
    monkeypatch.undo()
    box.build("home", export=True)
    said = map(status_line, status_rows(box.workspace))
    assert not any("could not be refreshed" in line for line in said)


def test_a_failed_family_keeps_its_last_good_tables(released, tmp_path):
    box = released.copy(tmp_path)
    query = "select (select count(*) from home_strata), (select count(*) from index_estimates)"
    before = published(box, query)
    box.add("home_sales", "not,a\nsales,file", "broken.csv")
    box.workspace.warehouse.unlink()
    box.refusal("home", export=True)
    assert published(box, query) == before != [(0, 0)]


def test_the_folder_stays_and_its_catalog_is_replaced_last_even_on_another_disk(tmp_path, monkeypatch):
    folder, replace, order = tmp_path / "folder", Path.replace, []

    def only_within_a_folder(new, old):
        if new.parent != old.parent:
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        order.append(old.name)
        return replace(new, old)

    (folder / "site").mkdir(parents=True)
    for name in ("site/index.html", "marts.duckdb.wal", "z"):
        (folder / name).write_text("old")
    inode = folder.stat().st_ino
    monkeypatch.setattr(Path, "replace", only_within_a_folder)
    with swap.replacing(folder, tmp_path / "draft", last="catalog.json", spared=["site"]) as draft:
        for name in ("a", "catalog.json", "z"):
            (draft / name).write_text("new")
    assert (order, folder.stat().st_ino) == (["a", "z", "catalog.json"], inode)
    left = {path.name: path.read_text() for path in tmp_path.rglob("*") if path.is_file()}
    assert left == {"a": "new", "catalog.json": "new", "z": "new", "index.html": "old"}


def test_a_fault_in_the_export_does_not_hide_the_error_before_it(released, tmp_path, monkeypatch):
    box = released.copy(tmp_path)
    box.add("home_sales", "not,a\nsales,file", "broken.csv")
    monkeypatch.setattr(export, "_query", lambda *_: "select no_such_column")
    said = box.refusal("home", export=True)
    assert said.index("broken.csv") < said.index("published/ could not be refreshed")


def test_every_table_and_column_is_commented_and_every_key_is_unique(demo):
    assert published(
        demo, "select count(*) from duckdb_columns() where not internal and coalesce(comment, '') = ''"
    ) == [(0,)]
    for table in json.loads((demo.workspace.published / "catalog.json").read_text()):
        path = demo.workspace.published / ("audit" if table["schema"] == "audit" else "") / f"{table['name']}.parquet"
        assert pq.read_metadata(path).metadata[b"comment"].decode() == table["description"] != ""
        if table["key"]:
            keys = pq.read_table(path, columns=table["key"]).to_pandas()
            assert not keys.duplicated().any() and keys.notna().all().all(), table["name"]


def test_changes_are_ready_made(demo):
    levels = demo.levels()
    for index_id, (previous, year_end, year_ago) in {
        "home.miami.composite": ("2025-10-31", "2024-12-31", "2024-11-30"),
        "funds.all.net": ("2025-09-30", "2024-12-31", "2024-12-31"),
        "reit.office.price": ("2025-12-30", "2024-12-31", "2024-12-31"),
    }.items():
        series = levels[index_id].dropna()
        (found,) = published(
            demo,
            f"select period_change, year_to_date_change, yearly_change from index_latest where index_id = '{index_id}'",
        )
        assert found == pytest.approx([series.iloc[-1] / series[day] - 1 for day in (previous, year_end, year_ago)])


def test_the_database_is_in_a_format_that_older_drivers_open(released):
    # Bytes 12 to 19 hold the storage version, and DuckDB 1.0 reads only 64.
    with (released.workspace.published / "marts.duckdb").open("rb") as file:
        assert int.from_bytes(file.read(20)[12:], "little") == 64


def test_another_familys_build_writes_only_the_parquet_files_that_changed_or_were_damaged(released, tmp_path):
    box = released.copy(tmp_path)
    sales, strata = (box.workspace.published / f"home_{name}.parquet" for name in ("frozen_sales", "strata"))
    written, rows = sales.stat().st_mtime_ns, pq.read_table(strata).num_rows
    strata.write_bytes(b"cut short")
    box.build("reit", export=True)
    assert (sales.stat().st_mtime_ns, pq.read_table(strata).num_rows) == (written, rows)
    assert published(box, "select count(*) from marts.home_frozen_sales") == [(pq.read_table(sales).num_rows,)]
    box.build("home", export=True)
    assert sales.stat().st_mtime_ns > written
