"""Small helpers for talking to DuckDB."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from duckdb import DuckDBPyConnection

Connection = DuckDBPyConnection
Row = dict[str, Any]


def literal(text: object) -> str:
    """For the few statements that take no bound parameter."""
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_literal(path: object) -> str:
    """A path to read, with DuckDB's wildcards made plain characters."""
    return literal("".join(f"[{char}]" if char in "[*?" else char for char in str(path)))


def parquet_files(paths: Iterable[object]) -> str:
    """Files read as one table, whose columns may differ. `filename` can be selected too."""
    return f"read_parquet([{', '.join(map(file_literal, paths))}], union_by_name = true, hive_partitioning = false)"


def rows(connection: Connection, query: str, parameters: Sequence[object] = ()) -> list[Row]:
    result = connection.execute(query, list(parameters))
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def scalar(connection: Connection, query: str, parameters: Sequence[object] = ()) -> Any:
    return connection.execute(query, list(parameters)).fetchall()[0][0]


def insert(connection: Connection, table: str, records: Sequence[Mapping[str, object]]) -> None:
    import pyarrow as pa  # Late, as it loads NumPy, whose threads a build limits first.

    if records:
        connection.register("new_rows", pa.Table.from_pylist(list(records)))
        connection.execute(f"insert into {table} by name select * from new_rows")
        connection.unregister("new_rows")
