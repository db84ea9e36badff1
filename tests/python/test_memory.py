"""What a large build keeps in memory, and what it says when that runs out."""

from types import SimpleNamespace

import duckdb
import pyarrow as pa

from plumbline.project import table_definition
from plumbline.reading.feeds import feeds
from plumbline.reading.layouts.layout import Layout
from plumbline.reading.reader import Source, read_file
from plumbline.run.summary import _failure


def test_a_files_text_is_not_kept_until_its_rows_are_committed(tmp_path):
    path = tmp_path / "sales.csv"
    path.write_text("area_code,sale_date,sale_price\n" + "X,2024-03-01,250000\n" * 100_000)
    with duckdb.connect() as connection:
        connection.execute(f"create table t ({table_definition('raw.home_sales')})")
        connection.begin()
        before = pa.total_allocated_bytes()
        (part,) = read_file(connection, Source(feeds()["home_sales"], "key", path.name, path, Layout()), "t", tmp_path)
        assert part.rows_read == 100_000
        assert pa.total_allocated_bytes() - before < path.stat().st_size / 10


def test_a_step_that_runs_out_of_memory_names_the_setting():
    message = "Runtime Error in model wide\n  Out of Memory Error: failed to pin block\n  Possible solutions:\n"
    (said,) = _failure(None, SimpleNamespace(name="wide", failing_rows=None, message=message))
    assert said.startswith("wide ran out of memory") and "PLUMBLINE_MEMORY" in said
