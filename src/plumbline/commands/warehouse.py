"""Opens what the last build left, for commands that only read it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

import duckdb

from plumbline.errors import PlumblineError
from plumbline.sql import Connection, scalar
from plumbline.workspace import Settings, Workspace


@contextmanager
def open_warehouse(workspace: Workspace) -> Iterator[Connection]:
    unbuilt = f"{workspace.root} has not been built by this version. Run `plumbline build`, or name another workspace."
    if not workspace.warehouse.exists():
        raise PlumblineError(unbuilt)
    try:
        with duckdb.connect(workspace.warehouse, read_only=True) as connection:
            yield connection
    except duckdb.IOException:
        raise PlumblineError(
            f"{workspace.warehouse} is in use. Wait for the build, or close the program that has it open."
        ) from None
    except (duckdb.CatalogException, duckdb.BinderException):
        raise PlumblineError(unbuilt) from None


def today_in(connection: Connection) -> date:
    """Someone who builds as on another day means that day."""
    if os.environ.get("PLUMBLINE_AS_OF"):
        return Settings.from_environment().as_of
    return scalar(connection, "select max(as_of) filter (is_backdated) from raw.run") or date.today()
