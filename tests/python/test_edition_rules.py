"""The SQL files that settle editions: each is used, listed and hashed, and reads no value as a template."""

import re
import shutil

import duckdb
import pytest
from harness import ROOT
from jinja2 import UndefinedError
from shelf import Shelf, closes

from plumbline.reading.feeds import feeds
from plumbline.record import provenance
from plumbline.run.editions import rulebook
from plumbline.run.editions.rulebook import RULES, rule

FILES = {path.relative_to(RULES).with_suffix("").as_posix(): path for path in RULES.rglob("*.sql")}


def test_every_rule_is_used():
    def named_in(path):
        return set(re.findall(r'"(\w+/\w+)(?:\.sql)?"', path.read_text()))

    used, found = set(), {name for path in RULES.parent.glob("*.py") for name in named_in(path)}
    while new := found - used:
        used |= new
        found = {name for one in new for name in named_in(FILES[one])}
    assert used == FILES.keys()


def test_every_rule_is_listed_with_its_comment():
    page = (ROOT / "docs" / "reference" / "edition_rules.md").read_text()
    listed = re.findall(r"/rules/([\w/]+)\.sql\) \| \w.+\. \|$", page, re.MULTILINE)
    assert sorted(listed) == sorted(FILES), "start the file with a comment, and run `make columns`"


def test_a_missing_value_is_an_error():
    with pytest.raises(UndefinedError):
        rule("ledger/returned_rows", feed=feeds()["prices"])


def test_a_users_text_stays_text():
    text = "it's {{ 1 + 1 }} {% if %} -- ?"
    query = rule("files/files_so_far", feed=feeds()["prices"], arrival=1, unreleased=9, withdrawn=[(text, "")])
    with duckdb.connect() as connection:
        connection.execute(
            """create schema raw; create table raw.files as
            select unnest(?) as sha256, '' as part, 'prices' as feed, 'a' as source, 1 as first_used, null as problem""",
            [[text, "kept"]],
        )
        assert connection.execute(f"select sha256 from ({query})").fetchall() == [("kept",)]


def test_a_changed_rule_is_new_code_and_settles_the_files_again(tmp_path, monkeypatch):
    shelf = Shelf(tmp_path, "prices")
    for last in (8, 9, 10):
        shelf.send(closes(1, last))
    package = shutil.copytree(RULES, tmp_path / "package" / "rules").parent
    monkeypatch.setattr(provenance, "PACKAGE_DIR", package)
    monkeypatch.setattr(rulebook, "RULES", package / "rules")
    monkeypatch.setattr("plumbline.run.editions.steps.rules_version", rulebook.rules_version.__wrapped__)

    def versions():
        assert shelf.in_use() == closes(1, 10)
        stamps = shelf.connection.execute("select stamp from raw.settlements").fetchall()
        return {provenance.code_version.__wrapped__()["sha256"], *stamps}

    before = versions()
    assert (len(before), versions()) == (4, before)
    (package / "rules" / "rows" / "is_live.sql").write_text("-- Changed.")
    assert versions().isdisjoint(before)
