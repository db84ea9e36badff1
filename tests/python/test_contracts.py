"""What Python takes from the dbt project: the families' declarations, and the columns of private models."""

import ast
import re
from dataclasses import asdict

import pytest
import yaml
from harness import ROOT

from plumbline.project import FAMILIES, declared_families, declared_sources
from plumbline.record.methodology import seed

PACKAGE = ROOT / "src" / "plumbline"
CONTRACTS = yaml.safe_load((PACKAGE / "contracts.yml").read_text())
PRIVATE = re.compile(r"\b(?:int_|stg_|(?<=\.)declared_|(?<=release\.)release_\*)[\w*]*")
# The code that serves every family. The list of corrections is history, and says which families each fault touched.
SHARED = """
    macros/record/* macros/gate/* macros/feeds/* macros/daily/**/* macros/parameters.sql
    models/marts/shared/* models/marts/audit/* models/staging/record/*.sql models/staging/shared/*.sql tests/data/generic/*
    src/plumbline/*.py src/plumbline/run/**/*.py src/plumbline/record/*.py src/plumbline/delivery/*.py
    src/plumbline/commands/explain.py src/plumbline/commands/replay.py src/plumbline/commands/status.py
    src/plumbline/commands/decide.py src/plumbline/commands/subjects.py src/plumbline/run/**/*.sql
"""


def texts(node):
    """Each string but docstrings. A hole is *, or declared_<field> where it stands for a whole model's name."""
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = ""
        for part in parts:
            if isinstance(part, ast.Constant):
                text += re.sub(r"\{\w+\}", "*", str(part.value))
            elif text.endswith(("intermediate.", "staging.")):
                text += "declared_" + re.findall(r"\w+", ast.unparse(part.value))[-1]
            else:
                text += "*"
                yield from texts(part.value)
        yield text
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from texts(child)


def models_of(name):
    if not name.startswith("declared_"):
        return {name.replace("*", family) for family in FAMILIES}
    found = [(asdict(own) | own.markets).get(name.removeprefix("declared_")) for own in declared_families().values()]
    return {model for one in filter(None, found) for model in (one.values() if isinstance(one, dict) else [one])}


def breaches(code, contracts, columns):
    """The models that the code names, and the columns of theirs that it names beside them, which have no contract."""
    for text in texts(ast.parse(code)):
        for name in PRIVATE.findall(text):
            if name not in contracts:
                yield name
            else:
                common = set.intersection(*(set(columns.get(model, ())) for model in models_of(name)))
                yield from (f"{name}.{word}" for word in common & set(re.findall(r"\w+", text)) - set(contracts[name]))


@pytest.fixture(scope="module")
def columns(template):
    query = """select table_name, list((column_name, lower(data_type))) from duckdb_columns()
        where schema_name in ('staging', 'intermediate', 'release') group by all"""
    return {model: dict(typed) for model, typed in template.rows(query)}


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ('"select a from intermediate.int_x__y"', []),
        ('"select a, b from intermediate.int_x__y"', ["int_x__y.b"]),
        ('"from staging.stg_z"', ["stg_z"]),
        ('f"from intermediate.int_{family}__z join release.release_{family}"', ["int_*__z", "release_*"]),
        ('f"from intermediate.{declared.sales}"', ["declared_sales"]),
        ("f\"from ({model_sql('int_x__z')})\"", ["int_x__z"]),
    ],
)
def test_a_model_or_a_column_without_a_contract_is_found(code, expected):
    assert list(breaches(f"query = {code}", {"int_x__y": {"a": "date"}}, {"int_x__y": ["a", "b"]})) == expected


def test_python_names_no_private_model_without_a_contract(columns):
    codes = {path.relative_to(ROOT).as_posix(): path.read_text() for path in PACKAGE.rglob("*.py")}
    found = {f"{path}: {name}" for path, code in codes.items() for name in breaches(code, CONTRACTS, columns)}
    assert found == set(), "add them to src/plumbline/contracts.yml"
    named = {name for code in codes.values() for name in breaches(code, {}, columns)}
    assert CONTRACTS.keys() - named == set(), "Python no longer reads these"


def test_no_rule_that_runs_before_the_models_names_one():
    codes = {path.name: re.sub(r"--.*", "", path.read_text()) for path in PACKAGE.glob("run/**/*.sql")}
    assert codes
    assert [name for name, code in codes.items() if PRIVATE.search(code)] == []


def test_each_model_keeps_its_contract(columns):
    for name, promised in CONTRACTS.items():
        assert models_of(name), name
        for model in models_of(name):
            assert {column: columns[model].get(column) for column in promised} == promised, model


def test_a_python_model_declares_what_it_reads_of_each_parent(columns):
    for path in (ROOT / "python_models").rglob("*.py"):
        reads = yaml.safe_load(path.with_suffix(".yml").read_text())["models"][0]["config"]["meta"]["reads"]
        declared = [(model, names) for read in reads.values() for model, names in read.items()]
        assert set(re.findall(r'ref\("(\w+)"', path.read_text())) == {model for model, _ in declared}, path.name
        assert [model for model, names in declared if not columns[model].keys() >= set(names)] == [], path.name


def test_the_record_has_a_place_for_every_frozen_column(columns):
    for family in declared_families().values():
        for part, model in (family.frozen | {"indexes": family.indexes}).items():
            kept = {column["name"] for column in declared_sources()[f"record.{part}"]["columns"]}
            assert columns[model].keys() - kept == set(), model


def test_the_seeds_and_the_graph_agree_with_each_declaration(template):
    users = {row["name"]: row["families"].split() for row in seed("shared_parameters")}
    deciders = {row["action"]: row["families"].split() for row in seed("decision_actions")}
    for name, family in declared_families().items():
        assert {one for one in users if name in users[one]} == {"edition_repeated_share", *family.shared_parameters}
        assert all(name in deciders[action] for action in ("restate", "relaunch", "accept", "withhold")), name
        assert set(family.feeds) <= template.engine.invocation.feeds(name)


def test_shared_code_names_no_family():
    named = re.compile(rf"""["'](?:{"|".join(FAMILIES)})["'.:]|int_(?:{"|".join(FAMILIES)})__""")
    paths = [path for pattern in SHARED.split() for path in ROOT.glob(pattern) if path.is_file()]
    assert len(paths) > 100
    assert [path.name for path in paths if named.search(path.read_text())] == ["corrections.py"]
