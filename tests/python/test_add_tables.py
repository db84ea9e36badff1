"""`plumbline add --table`, from a DuckDB file and a real PostgreSQL server. Rows are synthetic, but for Dublin's."""

import io
import shlex
import zipfile

import duckdb
import pandas as pd
import psycopg
import pyarrow.parquet as pq
import pytest
from harness import Sandbox, plumbline
from samples import home_sales
from test_add import desk, price_paid  # noqa: F401
from test_postgres import PASSWORD, address  # noqa: F401

from plumbline import inputs
from plumbline.delivery.server import connect
from plumbline.errors import PlumblineError
from plumbline.fetching import postgres_table
from plumbline.fetching.table_names import TableName, find_table

# ruff: noqa: F811
SALES = """select 'York' as area_code, date '2020-01-01' + n::integer as sale_date, 200000.0 + n as sale_price,
    'An owner' as owner from generate_series(1, 30) as numbers(n)"""
COPY = "home_sales/sales/sales.parquet"


@pytest.fixture
def server(address):
    with psycopg.connect(address, autocommit=True) as connection:
        connection.execute("drop schema public cascade; create schema public")
        yield connection


def in_duckdb(path, query):
    with duckdb.connect(path) as connection:
        connection.execute(query)
    return path


def everything_in(folder):
    return b"".join(path.read_bytes() for path in folder.rglob("*") if path.is_file())


@pytest.mark.parametrize(
    ("said", "found"),
    [
        ("sales", "public.sales"),
        ("Sales", 'public."Sales"'),
        ("db.DEEDS.home sales", 'deeds."Home Sales"'),
        ('"deeds"."Home Sales"', 'deeds."Home Sales"'),
        ("a.b", 'public."a.b"'),
        ('"say ""x"""', 'public."say ""x"""'),
        ("SALES", "could be"),
        ("Home Sales", 'such as: deeds."Home Sales"'),
        ("sales; drop table sales", "has no table"),
        ("", "has no table"),
    ],
)
def test_a_name_is_text(said, found):
    tables = [TableName("db", "public", name, True) for name in ("sales", "Sales", "a.b", 'say "x"')]
    try:
        assert str(find_table(said, [*tables, TableName("db", "deeds", "Home Sales", False)])) == found
    except PlumblineError as error:
        assert " " in found and found in str(error)


def test_a_copy_has_only_what_is_read_and_does_not_depend_on_order(desk, address, server, monkeypatch):
    monkeypatch.setattr(postgres_table, "BATCH_ROWS", 7)
    monkeypatch.setattr("plumbline.fetching.snapshots.GROUP_ROWS", 8)
    server.execute(f"create table sales as {SALES}")
    said = desk.add(address, "--table", "sales")
    before = desk.files()
    assert pq.read_table(desk.inbox / COPY).column_names == ["area_code", "sale_date", "sale_price"]
    assert before["home_sales/sales/layout.yml"] == b"delivery: complete\n"
    server.execute("update sales set owner = 'Another' where sale_price < 200010")  # which moves them to the end
    said += desk.add(address + "?options=-cDateStyle%3DGerman", "--table", "PUBLIC.sales")
    assert desk.files() == before and "30 rows; 1 file already in" in said
    server.execute("delete from sales where sale_price > 200005")
    said += desk.add(address, "--table", "sales")
    assert desk.files().keys() == before.keys() and pq.read_table(desk.inbox / COPY).num_rows == 5
    assert PASSWORD not in said and PASSWORD.encode() not in everything_in(desk.root)


def test_a_reader_needs_only_its_columns_and_nothing_is_written(desk, address, server):
    server.execute(f'create table "100% {{odd}}" as {SALES}; alter table "100% {{odd}}" alter sale_price type money')
    server.execute(f"create role reader login password '{PASSWORD}'; grant usage on schema public to reader")
    reader = address.replace("owner", "reader")
    assert "may read no column" in desk.add(reader, "--table", "100% {odd}", status=2)
    server.execute('grant select (area_code, sale_date, sale_price) on "100% {odd}" to reader')
    assert "30 rows" in desk.add(reader, "--table", "100% {odd}")
    server.execute(f"create sequence counter; create view counting as select nextval('counter'), * from ({SALES}) as s")
    assert "read-only" in desk.add(address, "--table", "counting", status=2)


def test_no_refusal_shows_the_password(desk, address, server):
    server.execute(f"create table sales as {SALES}")
    desk.add(in_duckdb(desk.downloads / "first.duckdb", f"create table sales as {SALES}"), "--table", "sales")
    for arguments, expected in (
        ([address], "give --table"),
        ([address, "--table", "sale"], "public.sales"),
        ([address.replace(PASSWORD, PASSWORD + "x"), "--table", "sales"], "authentication failed"),
        ([address.replace(PASSWORD, PASSWORD + "%zz"), "--table", "sales"], "not valid"),
        ([address.replace("postgresql", "mysql"), "--table", "sales"], "neither"),
    ):
        said = desk.add(*arguments, status=2)
        assert expected in said and PASSWORD not in said
    # The same table on another database may be a move, or a rival.
    server.execute(f"create schema if not exists main; create table main.sales as {SALES} limit 20")
    said = desk.add(address, "--table", "main.sales", status=2)
    assert "--source sales_2" in said and PASSWORD not in said


def test_no_statement_is_prepared(address):
    with connect(address) as connection:
        counts = [connection.execute("select count(*) from pg_prepared_statements").fetchone() for _ in range(8)]
    assert counts[-1] == (0,)


def test_namesakes_do_not_replace_each_other(desk):
    york, leeds, moved = (desk.downloads / f"{name}.duckdb" for name in ("york", "leeds", "moved"))
    before = in_duckdb(york, f"create table sales as {SALES}").read_bytes()
    desk.add(york, "--table", "sales")
    assert york.read_bytes() == before
    desk.add(in_duckdb(leeds, f"create view sales as {SALES.replace('York', 'Leeds')}"), "--table", "sales")
    desk.add(desk.save("sales.csv", "area_code,sale_date,sale_price\nYork,2021-01-01,100000\n"))
    copies = {COPY, "home_sales/sales_2/sales.parquet", "home_sales/sales.csv"}
    assert copies <= desk.files().keys()
    asked = desk.add(in_duckdb(moved, f"create table sales as {SALES} limit 25"), "--table", "sales", status=2)
    desk.add(*shlex.split(asked.splitlines()[2])[2:])
    assert "already in inbox/home_sales/sales." in desk.add(moved, "--table", "sales")
    assert copies <= desk.files().keys() and pq.read_table(desk.inbox / COPY).num_rows == 25


def test_an_unknown_table_gets_a_draft_and_a_broken_refresh_changes_nothing(desk):
    query = (
        f"create table sales as select area_code as town, sale_date as closed, sale_price as paid, owner from ({SALES})"
    )
    path = in_duckdb(desk.downloads / "own.duckdb", query)
    assert "--table" in desk.add(path, status=2)
    assert "main.sales: no feed or layout fits" in desk.add(path, "--table", "sales", status=1)
    (draft,) = desk.root.glob("drafts/*/*.yml")
    assert '"closed"' in draft.read_text()
    draft.write_text("columns: {area_code: town, sale_date: closed, sale_price: paid}\n")
    desk.add(path, "--table", "sales")
    before = desk.files()
    assert pq.read_table(desk.inbox / COPY).column_names == ["town", "closed", "paid"] and not draft.exists()
    assert "no rows" in desk.add(in_duckdb(path, "delete from sales"), "--table", "sales", status=2)
    assert "no column paid" in desk.add(in_duckdb(path, "alter table sales drop paid"), "--table", "sales", status=2)
    assert desk.files() == before


def test_a_layout_that_goes_by_position_keeps_its_columns_in_place(desk):
    rows = desk.save("pp.csv", price_paid(each=5))
    with duckdb.connect(path := desk.downloads / "own.duckdb") as connection:
        connection.register("paid", pd.read_csv(rows, header=None, dtype=str).add_prefix("c"))
        connection.execute("create table sales as from paid")
    assert "Price Paid Data: 5 rows" in desk.add(path, "--table", "sales")
    copy = pq.read_table(desk.inbox / COPY)
    assert copy.num_columns == 16 and copy["c13"].null_count == 5


@pytest.mark.long
def test_each_copy_is_the_whole_truth_and_replays(sandbox, tmp_path):
    def refresh(rows, **settings):
        with duckdb.connect(tmp_path / "own.duckdb") as connection:
            connection.register("sent", rows)
            connection.execute("create or replace table sales as from sent")
        added = plumbline("add", tmp_path / "own.duckdb", "--table", "sales", "-w", sandbox.root)
        assert added.exit_code == 0, added.output
        sandbox.build("home", **settings)
        used = sandbox.one("select count(*) from intermediate.int_home__sales where reason is null")
        return used, len(list(archive.iterdir()))

    rows, archive = home_sales(42), sandbox.workspace.archive
    assert refresh(rows, as_of="2023-03-20")[1] == 1
    assert refresh(rows[::-1], as_of="2023-04-20")[1] == 1
    assert refresh(rows[3:]) == (len(rows) - 3, 2)
    assert refresh(rows)[0] == len(rows)
    (tmp_path / "own.duckdb").unlink()
    assert sandbox.cli("replay", "home-0003").returncode == 0


def test_another_duckdb_reads_the_files_again(monkeypatch, tmp_path):
    def reading():
        inputs._hashing.cache_clear()
        inputs._reader_version.cache_clear()
        return inputs.Input("prices", "prices/a.csv", "0", tmp_path).reading

    with monkeypatch.context() as patch:
        patch.setattr(duckdb, "__version__", "0")
        other = reading()
    assert reading() != other


@pytest.mark.long
def test_dublin_gives_the_same_values_from_a_server_as_from_files(template, data, tmp_path, address, server):
    published = data / "registers" / "dublin" / "RPPR.zip"
    with zipfile.ZipFile(published) as archive:
        texts = [archive.read(name) for name in archive.namelist() if name.endswith(".csv")]
    rows = pd.concat(pd.read_csv(io.BytesIO(text), dtype=str, encoding="cp1252") for text in texts)
    server.execute("create table dublin ({})".format(", ".join(f'"{name}" text' for name in rows)))
    with server.cursor().copy("copy dublin from stdin (format csv)") as copy:
        copy.write(rows.sample(frac=1, random_state=1).to_csv(index=False, header=False))
    levels = []
    for name, source in (("files", [published]), ("server", [address, "--table", "dublin"])):
        box = Sandbox(tmp_path / name, template)
        added = plumbline("add", *source, "--market", "dublin", "-w", box.root)
        assert added.exit_code == 0, added.output
        box.build("home")
        levels.append(box.query("select index_id, period_end, level from marts.index_levels order by all"))
    assert len(levels[0]) > 100
    pd.testing.assert_frame_equal(*levels, atol=1.5e-6, rtol=0)
    server.execute("drop table dublin")
    assert box.cli("replay", "home-0001").returncode == 0
    assert PASSWORD.encode() not in everything_in(box.root)
