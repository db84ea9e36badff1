"""Builds a workspace in this process, from the SQL that dbt compiled, the Python models and the plugin's own steps.

That spares each build dbt's start-up. Tests hold it to the results of the real `plumbline build`.
"""

import json
import os
import runpy
import shutil
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cache, cached_property
from graphlib import TopologicalSorter
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

import duckdb

from plumbline.project import project_dir
from plumbline.run.finish import finish
from plumbline.run.invocation import Invocation, Node
from plumbline.run.releaser import Releaser
from plumbline.run.start import start
from plumbline.sql import Connection, scalar
from plumbline.workspace import Workspace

Fates = dict[str, dict[str, Any]]
# On a few rows, these optimisers and checkpoints take longer than the queries.
FOR_TINY_TABLES: dict[str, Any] = {
    "threads": 1,
    "checkpoint_threshold": "10GB",
    "fsync_mode": "none",
    "disabled_optimizers": "compressed_materialization,common_subplan,join_filter_pushdown,statistics_propagation",
}


@dataclass
class Built:
    summary: str
    ok: bool


def environment(**settings: object) -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("PLUMBLINE_", "DBT_"))}
    return kept | {f"PLUMBLINE_{name.upper()}": str(value) for name, value in settings.items() if value is not None}


@cache
def _parsed(sql: str) -> duckdb.Statement:
    """Parsing is a third of the cost of a model with a few rows."""
    return duckdb.extract_statements(sql)[0]


def _described(node: dict[str, Any]) -> Node:
    """As the macro open_workspace describes it."""
    meta, columns = node["config"]["meta"], node["columns"]
    mart = {
        "schema": node["schema"],
        "description": node["description"],
        "columns": {name: column["description"] for name, column in columns.items()},
        "types": {name: column["data_type"] for name, column in columns.items()},
        "meta": meta,
    }
    return Node(
        node["unique_id"],
        node["name"],
        node["resource_type"],
        node["depends_on"].get("nodes", []),
        node["tags"],
        node["original_file_path"],
        mart=mart if "audience" in meta else None,
    )


@dataclass
class Engine:
    """`manifest` and `warehouse` are what a real `dbt build` of an empty inbox left."""

    manifest: Path
    warehouse: Path
    is_tiny: bool = False  # whether to tune DuckDB for tables of a few rows

    @cached_property
    def nodes(self) -> dict[str, dict[str, Any]]:
        nodes = json.loads(self.manifest.read_bytes())["nodes"]
        return {key: node for key, node in nodes.items() if node["resource_type"] != "operation"}

    @cached_property
    def invocation(self) -> Invocation:
        return Invocation("build", [], {key: _described(node) for key, node in self.nodes.items()})

    def connect(self, workspace: Workspace) -> Connection:
        if not workspace.warehouse.exists():
            shutil.copy(self.warehouse, workspace.warehouse)
        return duckdb.connect(str(workspace.warehouse), config=FOR_TINY_TABLES if self.is_tiny else {})

    def _run_node(self, connection: Connection, node: dict[str, Any]) -> dict[str, Any]:
        if node["resource_type"] == "test":
            counted = connection.execute(_parsed(f"select count(*) from (\n{node['compiled_code']}\n)")).fetchall()
            if counted != [(0,)]:
                return {"status": "fail", "failing_rows": node["compiled_code"]}
        if node.get("language") == "python":
            relations = {other["name"]: other["relation_name"] for other in self.nodes.values()}
            dbt = SimpleNamespace(ref=lambda name: connection.sql(f"from {relations[name]}"))
            model = runpy.run_path(str(project_dir() / node["original_file_path"]))["model"]
            connection.register("result", model(dbt, connection))
            connection.execute(f"create or replace table {node['relation_name']} as from result")
        elif node["resource_type"] == "model":
            kind = node["config"]["materialized"].removeprefix("working_")
            connection.execute(_parsed(f"create or replace {kind} {node['relation_name']} as {node['compiled_code']}"))
        return {"status": "success"}

    def _in_order(self, wanted: list[Node]) -> list[str]:
        """Each test comes as soon as it can run."""
        waits_for = {node.id: {parent for parent in node.parents if parent in self.nodes} for node in wanted}
        tests = [node.id for node in wanted if node.kind == "test"]
        order: dict[str, None] = {}
        for key in (key for key in TopologicalSorter(waits_for).static_order() if key not in tests):
            order[key] = None
            order |= dict.fromkeys(test for test in tests if waits_for[test] <= order.keys())
        return list(order)

    def _execute(
        self, connection: Connection, wanted: list[Node], before: Callable[[Node, Fates], str | None]
    ) -> Fates:
        """The first failure ends the build."""
        fates: Fates = {}
        for key in self._in_order(wanted):
            if error := before(self.invocation.nodes[key], fates):
                return fates | {key: {"status": "error", "message": error}}
            try:
                fates[key] = self._run_node(connection, self.nodes[key])
            except duckdb.Error as error:
                fates[key] = {"status": "error", "message": f"Runtime Error in model\n{error}"}
            if fates[key]["status"] != "success":
                break
        return fates

    def build(self, workspace: Workspace, family: str, export: bool = False, **settings: object) -> Built:
        with (
            patch.dict(os.environ, environment(**settings), clear=True),
            workspace.lock(),
            self.connect(workspace) as connection,
        ):
            releaser = Releaser(start(connection, workspace, False, lambda _: None))

            def publish(node: Node, fates: Fates) -> str | None:
                if node.name != f"publish_{family}":
                    return None
                return releaser.release(connection, self.invocation.after(fates), family).error

            invocation = self.invocation.after(self._execute(connection, self.invocation.whole(family), publish))
            with nullcontext() if export else patch("plumbline.run.finish.export_marts"):
                summary = finish(connection, releaser, invocation)
            refused = scalar(connection, "select failure from raw.run")
        return Built(summary, not refused and not invocation.failures(family))

    def estimate(self, connection: Connection, workspace: Workspace, family: str, **settings: object) -> bool:
        """Only the models behind the estimates, like `dbt run --select +int_<family>__estimates`."""
        needed = self.invocation.upstream([f"model.plumbline.int_{family}__estimates"])
        with patch.dict(os.environ, environment(**settings), clear=True), workspace.lock():
            start(connection, workspace, False, lambda _: None)
            wanted = [node for node in self.invocation.nodes.values() if node.id in needed]
            fates = self._execute(connection, wanted, lambda *_: None)
        return all(fate["status"] == "success" for fate in fates.values())
