"""Test workspaces.

`Sandbox.dbt` runs the real dbt. `Sandbox.build` runs the simulator's engine, which spares each scenario dbt's start-up.
"""

import json
import shutil
import subprocess
import sys
from functools import cached_property
from pathlib import Path

import pandas as pd
from click.testing import CliRunner

from plumbline.cli import main
from plumbline.dbt_runner import GC_THRESHOLDS
from plumbline.workspace import Workspace
from simulator import engine

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
QUICK = f"import gc; gc.set_threshold{GC_THRESHOLDS}; from {{}} import {{}} as start; start()"
# dbt itself, with the garbage collector set as `plumbline build` sets it.
DBT = [sys.executable, "-P", "-c", QUICK.format("dbt.cli.main", "cli")]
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
    # With unit tests on for every command, all share one parse of the project. Each core already has a test to run.
    return engine.environment(**{"unit_tests": "true", "threads": 1} | settings)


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

    def allow_still_prices(self, family):
        """For a test whose closes stop moving on purpose, which the gate would take for a stale file."""
        self.set_parameters(family, gate_count_errors=1e9)
        return self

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
        quiet = [] if "--log-level-file" in arguments else ["--log-level-file", "none"]  # A debug log is slow to write.
        return [*DBT, *arguments, *paths, "--no-use-colors", *quiet]

    def dbt(self, *arguments, **settings):
        """It writes no manifest, which is slow, unless told to."""
        quick = [] if "--write-json" in arguments else ["--no-write-json"]
        return run(self.dbt_command(*arguments, *quick), self.folder, home="workspace", **settings)

    def dbt_build(self, *families, flags=(), **settings):
        selection = [part for family in families for part in ("--select", f"+tag:{family}")]
        return self.dbt("build", *selection, "--exclude-resource-type", "unit_test", *flags, **settings)

    def cli(self, *arguments, **settings):
        if self.template and not (target := self.workspace.cache / "target").exists():
            target.mkdir(parents=True)
            shutil.copy(self.template.folder / "target" / "partial_parse.msgpack", target)
        return run([BIN / "plumbline", *arguments], self.folder, home=self.root, **settings)

    @cached_property
    def engine(self):
        if self.template:
            return self.template.engine
        return engine.Engine(self.folder / "target" / "manifest.json", self.workspace.warehouse, is_tiny=True)

    def connect(self):
        return self.engine.connect(self.workspace)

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

    def run_model(self, name, **inputs):
        """One model's compiled SQL, on the given rows of its parents."""
        nodes = {node["name"]: node for node in self.engine.nodes.values()}
        sql = nodes[name]["compiled_code"]
        with self.connect() as connection:
            for parent, table in inputs.items():
                connection.register(f"given_{parent}", table)
                sql = sql.replace(nodes[parent]["relation_name"], f"given_{parent}")
            return connection.execute(sql).df()

    def attempt(self, family, export=False, **settings):
        return self.engine.build(self.workspace, family, export, **settings)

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
