"""dbt's unit tests: each rule on a few rows, against an answer worked out apart from the code."""

import json


def test_every_rule_gives_its_worked_answer(sandbox):
    sandbox.connect().close()
    done = sandbox.dbt("test", "--select", "test_type:unit", "--log-level", "warn", "--write-json")
    assert done.returncode == 0, done.stdout
    manifest, ran = (
        json.loads((sandbox.folder / "target" / f"{name}.json").read_text()) for name in ("manifest", "run_results")
    )
    assert {result["unique_id"] for result in ran["results"] if result["status"] == "pass"} == set(
        manifest["unit_tests"]
    )
    assert manifest["unit_tests"]
