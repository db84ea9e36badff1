"""The warehouse is a cache. What another version left in it, or what cannot be read, is made again."""

from contextlib import suppress
from functools import cache

import duckdb

from plumbline.hashing import sha256_file, sha256_value
from plumbline.project import project_dir
from plumbline.sql import Connection, identifier, rows, scalar
from plumbline.workspace import Workspace

SCHEMAS = ("seeds", "staging", "intermediate", "release", "marts", "audit")
FOLDERS = ("models", "python_models", "seeds")
UNREADABLE = ("not a valid DuckDB database file", "with version number", "Corrupt database file", "replaying WAL")


@cache
def shape() -> str:
    """A hash of the YAML files, which declare every table and column. An edit to a model's SQL alone leaves it."""
    paths = (path for folder in FOLDERS for path in (project_dir() / folder).rglob("*.yml"))
    return sha256_value({path.name: sha256_file(path) for path in paths})


def set_aside_if_unreadable(workspace: Workspace) -> None:
    """A damaged file, or one from a newer DuckDB. It is kept, as it may hold a user's own models."""
    if not workspace.warehouse.exists():
        return
    try:
        duckdb.connect(workspace.warehouse, read_only=True).close()
    except duckdb.Error as error:
        if any(sign in str(error) for sign in UNREADABLE):
            for path in workspace.root.glob(f"{workspace.warehouse.name}*"):
                path.replace(path.with_name(f"unreadable-{path.name}"))


def _fits(connection: Connection) -> bool:
    with suppress(duckdb.CatalogException, duckdb.BinderException):
        return bool(scalar(connection, "select count(*) from raw.run where shape = ?", [shape()]))
    return False


def drop_if_unfit(connection: Connection) -> None:
    """Drops our own models, seeds and caches. A user's tables stay, and the source tables check themselves."""
    if _fits(connection):
        return
    files = (path for folder in FOLDERS for path in (project_dir() / folder).rglob("*"))
    own = {path.stem for path in files if path.suffix in (".sql", ".py", ".csv")}
    query = "from information_schema.tables where table_catalog = current_database()"
    connection.begin()
    for row in rows(connection, query):
        schema, name = row["table_schema"], row["table_name"]
        if (schema in SCHEMAS and name in own) or (schema == "cache" and name in ("x13", "passed", "releases")):
            kind = "view" if row["table_type"] == "VIEW" else "table"
            connection.execute(f"drop {kind} {schema}.{identifier(name)}")
    connection.commit()
