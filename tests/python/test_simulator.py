"""A few short lives, and proof that each law can fail."""

import copy
from dataclasses import replace

import pytest
from harness import environment

from plumbline.record import writer
from plumbline.run import loader
from simulator import programs, runner
from simulator.life import Broken
from simulator.runner import Lived, also_for_real, cut_down, live, plan


@pytest.fixture(scope="module")
def engine(template):
    return replace(template.engine, is_tiny=True)


@pytest.mark.long
@pytest.mark.parametrize(("family", "seed"), [("home", 5), ("reit", 6), ("alt_income", 8), ("funds", 3)])
def test_a_short_life_keeps_the_laws(engine, family, seed):
    lived = live(engine, family, seed, plan(family, seed, 3, may_upgrade=False), 3)
    assert lived.broken is None, lived.report()
    assert len(lived.steps) == 3
    assert lived.tried == plan(family, seed, 3, may_upgrade=False)[: len(lived.tried)]


@pytest.mark.long
def test_a_life_publishes_the_same_through_the_real_build(engine, monkeypatch):
    monkeypatch.setattr(programs, "environment", environment)  # under which the template's parse was made
    lived = live(engine, "commercial", 1, ["deliver:1"])
    assert lived.broken is None, lived.report()
    assert also_for_real(engine, lived).broken is None
    assert lived.vintages.release_id.nunique() == 2


@pytest.mark.long
def test_a_life_can_start_under_the_oldest_release(engine):
    lived = live(engine, "funds", 7, ["upgrade:0"])
    assert lived.broken is None, lived.report()
    assert any(line.startswith("c2d349a makes the first release") for line in lived.told)


@pytest.mark.long
def test_a_property_in_doubt_in_the_quarter_before_is_asked_about(engine):
    steps = ["add_a_second_source:781", "add_a_second_source:782", "delete_a_row:49", "delete_a_row:50", "deliver:49"]
    lived = live(engine, "funds", 1798729434, steps)
    assert lived.broken is None, lived.report()
    assert any("The operator is asked" in line for line in lived.told)


def with_fault(engine, model, columns):
    """The same engine, with some of one model's columns replaced."""
    faulty = replace(engine)
    faulty.nodes = dict(engine.nodes)
    node = faulty.nodes[f"model.plumbline.{model}"] = copy.deepcopy(engine.nodes[f"model.plumbline.{model}"])
    node["compiled_code"] = f"select * replace ({columns}) from (\n{node['compiled_code']}\n)"
    return faulty


@pytest.mark.parametrize(
    ("law", "model", "columns"),
    [
        (
            "The route does not matter",
            "int_commercial__stock",
            "stock_sqft * (1 + 0.1 * (sector = 'office')::int * (select count(*) from record.releases)) as stock_sqft",
        ),
        (
            "Every change is explained",
            "release_commercial",
            "catch_up + 0.01 as catch_up",
        ),
        ("Never silent", "int_commercial__calendar", "due_on + 40 as due_on"),
        ("No wolf", "int_commercial__parameters", "0.001 as gate_few_sales_move, 100 as gate_few_sales"),
    ],
)
def test_a_fault_planted_in_a_model_breaks_its_law(engine, law, model, columns):
    lived = live(with_fault(engine, model, columns), "commercial", 8, ["deliver:1"])
    assert lived.broken.law == law
    assert "--family commercial --seed 8 --steps" in lived.report()


def test_a_build_that_rewrites_a_release_breaks_the_first_law(engine, monkeypatch):
    def tidy_too_much(workspace, releases):
        for release in releases:
            (release.path / writer.SEAL).unlink()
            (release.path / writer.SEAL).write_text(release.sha256)

    monkeypatch.setattr("plumbline.run.start.tidy", tidy_too_much)
    assert live(engine, "commercial", 8, ["deliver:1"]).broken.law == "Frozen"


def test_a_warehouse_that_keeps_a_change_breaks_the_law_of_caches(engine, monkeypatch):
    load = loader.load_inputs

    def load_and_spoil(connection, *arguments):
        was_loaded = connection.execute("select count(*) from raw.files").fetchone()[0]
        inputs = load(connection, *arguments)
        if was_loaded:
            connection.execute("update raw.commercial_sales set sale_price = sale_price + 50000")
        return inputs

    monkeypatch.setattr("plumbline.run.start.load_inputs", load_and_spoil)
    assert live(engine, "commercial", 8, ["delete_a_cache:4"]).broken.law == "Caches are only caches"


def test_a_failure_is_cut_down_to_the_steps_that_matter(monkeypatch):
    def breaks_after_both(engine, family, seed, steps):
        return Lived(family, seed, steps, broken=Broken("Frozen", "") if {"c:1", "j:1"} <= set(steps) else None)

    monkeypatch.setattr(runner, "live", breaks_after_both)
    failed = breaks_after_both(None, "home", 1, [f"{letter}:1" for letter in "abcdefghijklm"])
    assert cut_down(None, failed).steps == ["c:1", "j:1"]
