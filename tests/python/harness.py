"""Test workspaces.

`Sandbox.dbt` runs the real dbt. `Sandbox.build` runs the SQL that dbt compiled, the Python models and the hooks
in this process, which spares each scenario dbt's start-up. The tests of earlier builds hold the two equal.
"""

import io
import json
import os
import runpy
import shutil
import subprocess
import sys
import tarfile
from contextlib import nullcontext
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import duckdb
import pandas as pd
import pytest
from click.testing import CliRunner

from plumbline.cli import main
from plumbline.run.finish import finish
from plumbline.run.invocation import Invocation, Node
from plumbline.run.releaser import Releaser
from plumbline.run.start import start
from plumbline.workspace import Workspace

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
DECISION = [
    "decision_id",
    "decided_on",
    "action",
    "subject",
    "reason",
    "approved_by",
    "from_period",
    "to_period",
    "value",
]


def environment(**settings):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("PLUMBLINE_", "DBT_"))}
    # Set for every command, so that all share one parse of the project.
    settings = {"unit_tests": "true"} | settings
    return kept | {f"PLUMBLINE_{name.upper()}": str(value) for name, value in settings.items() if value is not None}


def run(command, cwd=None, variables=None, **settings):
    return subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment(**settings) | (variables or {}),
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )


def plumbline(*arguments):
    """A command that needs no dbt, in this process."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def released_program(commit, folder):
    """The `plumbline` of an earlier release, on today's libraries."""
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"this checkout's history lacks {commit}")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder / commit, filter="data")
    return ["env", f"PYTHONPATH={folder / commit / 'src'}", sys.executable, "-m", "plumbline"]


@dataclass
class Built:
    summary: str
    ok: bool


class Sandbox:
    def __init__(self, folder, template=None):
        self.folder, self.template = folder, template
        self.root = folder / "workspace"
        self.workspace = Workspace(self.root)
        self.root.mkdir(parents=True, exist_ok=True)

    def copy(self, folder):
        shutil.copytree(self.root, folder / "workspace", symlinks=True)
        return Sandbox(folder, self.template)

    def add(self, feed, data, name=None):
        """`data` is a table, the text of a CSV file, or a file or folder to link to."""
        path = self.workspace.inbox / feed / (name or (data.name if isinstance(data, Path) else f"{feed}.csv"))
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(data, Path):
            path.symlink_to(data)
        elif isinstance(data, str):
            path.write_text("\n".join(line.strip() for line in data.strip().splitlines()) + "\n")
        else:
            data.to_csv(path, index=False)
        return path

    def add_all(self, tables):
        for feed, table in tables.items():
            self.add(feed, table)
        return self

    def decide(self, decision_id, action, subject, from_period=None, to_period=None, value=None, on="2000-01-01"):
        row = [decision_id, on, action, subject, "a test", "committee", from_period, to_period, value]
        return self.add("decisions", pd.DataFrame([row], columns=DECISION), f"{decision_id}.csv")

    def set_parameters(self, family, **values):
        self.workspace.parameters.write_text(json.dumps({family: {k: str(v) for k, v in values.items()}}))

    def dbt_command(self, *arguments):
        """dbt reuses the template's parse."""
        target = self.folder / "target"
        if self.template and not target.exists():
            target.mkdir()
            shutil.copy(self.template.folder / "target" / "partial_parse.msgpack", target)
        paths = [
            "--project-dir",
            ROOT,
            "--profiles-dir",
            ROOT,
            "--target-path",
            target,
            "--log-path",
            self.folder / "logs",
        ]
        return [BIN / "dbt", *arguments, *paths, "--no-use-colors"]

    def dbt(self, *arguments, **settings):
        return run(self.dbt_command(*arguments), self.folder, home="workspace", **settings)

    def dbt_build(self, *families, flags=(), **settings):
        selection = [part for family in families for part in ("--select", f"+tag:{family}")]
        return self.dbt("build", *selection, "--exclude-resource-type", "unit_test", *flags, **settings)

    def cli(self, *arguments, **settings):
        if self.template and not (target := self.workspace.cache / "target").exists():
            target.mkdir(parents=True)
            shutil.copy(self.template.folder / "target" / "partial_parse.msgpack", target)
        return run([BIN / "plumbline", *arguments], self.folder, home=self.root, **settings)

    def connect(self):
        if not self.workspace.warehouse.exists():
            shutil.copy(self.template.workspace.warehouse, self.workspace.warehouse)
        return duckdb.connect(str(self.workspace.warehouse))

    def query(self, sql, *parameters):
        with self.connect() as connection:
            return connection.execute(sql, parameters).df()

    def rows(self, sql, *parameters):
        with self.connect() as connection:
            return connection.execute(sql, parameters).fetchall()

    def one(self, sql, *parameters):
        ((value,),) = self.rows(sql, *parameters)
        return value

    def levels(self, table="index_levels"):
        """A column for each index."""
        return self.query(f"from marts.{table}").pivot(index="period_end", columns="index_id", values="level")

    def release_ids(self):
        return sorted(path.name for path in self.workspace.releases.glob("[!.]*"))

    def compiled(self):
        if not hasattr(self.template, "nodes"):
            nodes = json.loads((self.template.folder / "target" / "manifest.json").read_text())["nodes"]
            self.template.nodes = {key: node for key, node in nodes.items() if node["resource_type"] != "operation"}
        return self.template.nodes

    def run_model(self, name, **inputs):
        """One model's compiled SQL, on the given rows of its parents."""
        nodes = {node["name"]: node for node in self.compiled().values()}
        sql = nodes[name]["compiled_code"]
        with self.connect() as connection:
            for parent, table in inputs.items():
                connection.register(f"given_{parent}", table)
                sql = sql.replace(nodes[parent]["relation_name"], f"given_{parent}")
            return connection.execute(sql).df()

    def attempt(self, family, export=False, **settings):
        nodes = self.compiled()
        with (
            patch.dict(os.environ, environment(**settings), clear=True),
            self.workspace.lock(),
            self.connect() as connection,
        ):
            releaser = Releaser(start(connection, self.workspace, False, lambda _: None))
            outcomes = _execute(connection, nodes, family, releaser)
            invocation = _invocation(nodes, outcomes)
            with nullcontext() if export else patch("plumbline.run.finish.export_marts"):
                summary = finish(connection, releaser, invocation)
            refused = connection.execute("select failure from raw.run").fetchone()[0]
        return Built(summary, not refused and not invocation.failures(family))

    def build(self, family, **settings):
        built = self.attempt(family, **settings)
        assert built.ok, built.summary
        return built.summary

    def refusal(self, family, **settings):
        before = self.release_ids()
        built = self.attempt(family, **settings)
        assert not built.ok, built.summary
        assert self.release_ids() == before
        return built.summary


def _invocation(nodes, outcomes):
    def described(key, node):
        status, message = outcomes.get(key, (None, None))
        parents, rows = node["depends_on"].get("nodes", []), node["compiled_code"] if status == "fail" else None
        meta, descriptions = (
            node["config"]["meta"],
            {name: column["description"] for name, column in node["columns"].items()},
        )
        mart = {"schema": node["schema"], "description": node["description"], "columns": descriptions, "meta": meta}
        mart["types"] = {name: column["data_type"] for name, column in node["columns"].items()}
        return Node(
            key,
            node["name"],
            node["resource_type"],
            parents,
            node["tags"],
            node["original_file_path"],
            status,
            message,
            rows,
            mart if "audience" in meta else None,
        )

    return Invocation("build", [], {key: described(key, node) for key, node in nodes.items()})


def _run_node(connection, node, relations):
    if node["resource_type"] == "test":
        return (
            "fail"
            if connection.execute(f"select count(*) from (\n{node['compiled_code']}\n)").fetchone()[0]
            else "pass"
        )
    if node.get("language") == "python":
        dbt = SimpleNamespace(ref=lambda name: connection.sql(f"from {relations[name]}"))
        connection.register("result", runpy.run_path(str(ROOT / node["original_file_path"]))["model"](dbt, connection))
        connection.execute(f"create or replace table {node['relation_name']} as from result")
    elif node["resource_type"] == "model":
        kind = node["config"]["materialized"].removeprefix("working_")
        connection.execute(f"create or replace {kind} {node['relation_name']} as {node['compiled_code']}")
    return "success"


def _execute(connection, nodes, family, releaser):
    """Each node in order, with each test as soon as it can run. The first failure ends the build."""
    required = _invocation(nodes, {}).whole(family)
    waits_for = {node.id: {parent for parent in node.parents if parent in nodes} for node in required}
    tests = [node.id for node in required if node.kind == "test"]
    relations = {node["name"]: node["relation_name"] for node in nodes.values()}
    outcomes = {}
    for model in (key for key in TopologicalSorter(waits_for).static_order() if key not in tests):
        for key in (model, *(test for test in tests if test not in outcomes and waits_for[test] <= {*outcomes, model})):
            if nodes[key]["name"] == f"publish_{family}" and (
                error := releaser.release(connection, _invocation(nodes, outcomes), family).error
            ):
                return outcomes | {key: ("error", error)}
            try:
                outcomes[key] = _run_node(connection, nodes[key], relations), None
            except duckdb.Error as error:
                outcomes[key] = "error", f"Runtime Error in model\n{error}"
            if outcomes[key][0] in ("fail", "error"):
                return outcomes
    return outcomes
