"""Writes published/ and members/. A mart is copied only if its YAML names that audience."""

import json
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from string import Template
from typing import Any

import duckdb

from plumbline.delivery.swap import replacing
from plumbline.project import FAMILIES, declared_families
from plumbline.sql import Connection, identifier, literal, rows, scalar
from plumbline.workspace import Workspace

CATALOG = "catalog.json"
CONFIDENTIAL = {name: family for name, family in declared_families().items() if family.is_confidential}


@dataclass(frozen=True)
class Mart:
    """A model whose YAML names an audience."""

    name: str
    tags: list[str]
    schema: str
    description: str
    columns: dict[str, str]  # their descriptions
    types: dict[str, str]
    meta: dict[str, Any]


def exported_name(schema: str, name: str) -> str:
    """In a file called marts.duckdb, `marts.x` finds main.x. A schema called marts would make that ambiguous."""
    return f"{'main' if schema == 'marts' else schema}.{name}"


def _last_columns(connection: Connection) -> dict[str, list[str]]:
    query = """select schema_name || '.' || table_name, list(column_name) from duckdb_columns()
        where database_name = 'last_export' group by all"""
    return dict(connection.execute(query).fetchall())


def _last_export(mart: Mart, last_columns: dict[str, list[str]]) -> str | None:
    """The table as it was last exported, in today's columns. Those that another version did not have are empty."""
    table = exported_name(mart.schema, mart.name)
    present = last_columns.get(table, [])
    if not present or (mart.meta.get("is_todays") and "family" not in present):
        return None
    columns = (
        f"try_cast({identifier(name) if name in present else 'null'} as {kind}) as {identifier(name)}"
        for name, kind in mart.types.items()
    )
    return f"select {', '.join(columns)} from last_export.{table}"


def _listed(names: Iterable[str]) -> str:
    return f"({', '.join(map(literal, ['', *names]))})"


def _query(mart: Mart, last: str | None, passed: Sequence[str]) -> str | None:
    """A family that failed, or was not selected, keeps what its last good build exported."""
    meta = mart.meta
    if set(mart.tags) & set(FAMILIES) - set(passed):
        return last
    current = Template(
        f"select {meta.get('export_columns', '*')} from {mart.schema}.{mart.name} "
        f"where ({meta.get('export_rows', 'true')})"
    ).safe_substitute(
        confidential_families=_listed(CONFIDENTIAL),
        confidential_feeds=_listed(feed for family in CONFIDENTIAL.values() for feed in family.feeds),
    )
    if not meta.get("is_todays"):
        return current
    is_fresh = f"family in {_listed(passed)}"
    return f"{current} and {is_fresh}" + (f" union all by name {last} where not {is_fresh}" if last else "")


def _parquet(folder: Path, schema: str, name: str) -> Path:
    return folder / ("" if schema == "marts" else schema) / f"{name}.parquet"


def _whole_exports(folder: Path, database: str) -> list[dict[str, Any]]:
    """The catalog's entries for the tables whose files are as the last finished export left them."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        finished = (folder / CATALOG).stat().st_mtime_ns
        if (folder / database).stat().st_mtime_ns <= finished:
            return [
                entry
                for entry in json.loads((folder / CATALOG).read_bytes())
                if (path := _parquet(folder, entry["schema"], entry["name"])).is_file()
                and path.stat().st_mtime_ns <= finished
            ]
    return []


def _copy(connection: Connection, mart: Mart, query: str, is_kept: bool) -> dict[str, Any]:
    """Puts the table in the database, and gives back its entry in the catalog."""
    table, key = "export." + exported_name(mart.schema, mart.name), mart.meta.get("key", [])
    # Sorted, so that one index's history is a few blocks of the file. A table of every sale is too large to sort.
    order = f"order by {', '.join(key)}" if key and not is_kept and mart.meta.get("is_sorted", True) else ""
    connection.execute(f"create table {table} as from ({query}) {order}")
    if key and scalar(connection, f"select exists (from {table} where {' is null or '.join(key)} is null)"):
        key = []  # An earlier version exported it without one of these columns.
    description = " ".join(mart.description.split())
    columns = [
        {
            "name": row["column_name"],
            "type": row["column_type"],
            "description": mart.columns.get(row["column_name"], ""),
        }
        for row in rows(connection, f"describe {table}")
    ]
    comments = [f"comment on column {table}.{identifier(c['name'])} is {literal(c['description'])}" for c in columns]
    connection.execute("; ".join([f"comment on table {table} is {literal(description)}", *comments]))
    return {"schema": mart.schema, "name": mart.name, "description": description, "key": key, "columns": columns}


def _write_parquet(connection: Connection, entry: dict[str, Any], path: Path, unchanged: Path | None) -> None:
    path.parent.mkdir(exist_ok=True)
    if unchanged:
        with suppress(OSError):  # Not every disk has links.
            return path.hardlink_to(unchanged)
    comments = json.dumps({column["name"]: column["description"] for column in entry["columns"]})
    notes = f"comment: {literal(entry['description'])}, column_comments: {literal(comments)}"
    table = exported_name(entry["schema"], entry["name"])
    connection.execute(f"copy export.{table} to {literal(path)} (format parquet, kv_metadata {{{notes}}})")


def _write_tables(
    connection: Connection, folder: Path, draft: Path, marts: list[Mart], passed: Sequence[str]
) -> list[dict[str, Any]]:
    """A table that is kept from the last export is neither sorted nor written as Parquet again."""
    last_columns, whole, catalog = _last_columns(connection), _whole_exports(folder, f"{draft.name}.duckdb"), []
    for mart in marts:
        last = _last_export(mart, last_columns)
        if query := _query(mart, last, passed):
            catalog.append(entry := _copy(connection, mart, query, is_kept=query == last))
            unchanged = _parquet(folder, mart.schema, mart.name) if query == last and entry in whole else None
            _write_parquet(connection, entry, _parquet(draft, mart.schema, mart.name), unchanged)
    return catalog


def _export(connection: Connection, folder: Path, draft: Path, marts: list[Mart], passed: Sequence[str]) -> None:
    """The database in `folder` has the name of `draft`."""
    file_name = f"{draft.name}.duckdb"
    with replacing(folder, draft, last=CATALOG, spared=["site"]):
        try:
            # If a BI tool holds the old file for writing, a copy of it still opens.
            if set(passed) != set(FAMILIES) and (folder / file_name).exists():
                shutil.copyfile(folder / file_name, draft / "last")
                with suppress(duckdb.Error):
                    connection.execute(f"attach {literal(draft / 'last')} as last_export (read_only)")
            # BI tools bundle older DuckDB drivers, which cannot open the newest format. A draft needs no log.
            connection.execute(
                f"attach {literal(draft / file_name)} as export (storage_version 'v1.0.0', recovery_mode 'no_wal_writes')"
            )
            with connection.cursor() as cursor:
                cursor.execute("begin; create schema export.audit")
                catalog = _write_tables(cursor, folder, draft, marts, passed)
                cursor.execute("commit; checkpoint export")
        finally:
            connection.execute("detach database if exists export; detach database if exists last_export")
        (draft / "last").unlink(missing_ok=True)
        (draft / CATALOG).write_text(json.dumps(catalog, indent=1))
        for row in rows(connection, "from record.releases where disclaimer is not null order by number desc limit 1"):
            (draft / "DISCLAIMER.txt").write_text(row["disclaimer"] + "\n", encoding="utf-8")


def export_marts(connection: Connection, workspace: Workspace, marts: list[Mart], passed: Sequence[str]) -> None:
    def marts_for(audience: str) -> list[Mart]:
        return sorted((mart for mart in marts if mart.meta["audience"] == audience), key=lambda mart: mart.name)

    _export(connection, workspace.published, workspace.cache / "marts", marts_for("public"), passed)
    with_members = _listed(tag for mart in marts_for("members") for tag in mart.tags if tag in passed)
    if scalar(connection, f"select count(*) from record.releases where family in {with_members}"):
        _export(connection, workspace.members, workspace.cache / "members", marts_for("members"), passed)
