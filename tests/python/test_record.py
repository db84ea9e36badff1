"""Versions, restatements and methodology changes."""

import shutil

import pandas as pd
import pytest
from harness import BIN, DBT, ROOT, Sandbox, run
from samples import home_sales

INDEX = "home.seattle.composite"


@pytest.fixture
def box(released, tmp_path):
    return released.copy(tmp_path)


def add_late_sales(box):
    late = home_sales(1, start="2023-01", tag="late", a_month=30)
    box.add("home_sales", late.assign(sale_price=late["sale_price"] * 1.3), "late.csv")


def test_a_build_with_nothing_new_makes_no_release(box):
    assert "nothing new to release" in box.build("home", as_of="2023-03-20")
    assert box.release_ids() == ["home-0001"]


@pytest.mark.long
def test_nothing_is_lost_with_the_warehouse_the_inbox_or_a_move(box, tmp_path, monkeypatch):
    before = box.query("from marts.index_vintages order by all")
    moved = Sandbox(tmp_path / "it's [a] {{ new }} plaće", box.template)
    moved.root.rmdir()
    box.root.rename(moved.root)
    moved.workspace.warehouse.unlink()
    moved.add("home_sales", home_sales(1, start="2023-04"))
    # From the wheel, which must carry the project and write only into the workspace.
    assert run([BIN / "hatchling", "build", "-t", "wheel", "-d", tmp_path / "dist"], ROOT).returncode == 0
    shutil.unpack_archive(next((tmp_path / "dist").iterdir()), tmp_path / "installed", "zip")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "installed"))
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    installed = set((tmp_path / "installed").rglob("*"))
    done = moved.cli("build", "--family", "home", as_of="2023-03-20")
    project = run([BIN / "python", "-c", "import plumbline.project as p; print(p.project_dir())"], tmp_path).stdout
    assert "installed/plumbline/dbt_project" in project
    assert (set((tmp_path / "installed").rglob("*")), list(moved.folder.iterdir())) == (installed, [moved.root])
    assert done.returncode == 0, done.stdout
    assert "Largest drift: none" in done.stdout
    assert "START" not in done.stdout
    pd.testing.assert_frame_equal(moved.query("from marts.index_vintages order by all"), before)
    assert moved.one("select count(*) from audit.input_files where not in_inbox") == 1


@pytest.mark.long
def test_full_refresh_and_clean_leave_the_record(box):
    before = box.query("from marts.index_vintages order by all")
    project = box.folder / "project"
    project.mkdir()
    shutil.copy(ROOT / "dbt_project.yml", project)
    command = [*DBT, "clean", "--project-dir", project, "--profiles-dir", ROOT]

    assert run(command, project, home=box.root).returncode == 0
    assert box.dbt_build("home", flags=["--full-refresh"], as_of="2023-03-20").returncode == 0
    pd.testing.assert_frame_equal(box.query("from marts.index_vintages order by all"), before)


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        (["run", "-s", "+tag:home"], "`dbt run` does not run the checks"),
        (["build", "-s", "+tag:home", "--exclude-resource-type", "unit_test", "--empty"], "nothing released"),
        (["build", "-s", "+tag:home", "--exclude-resource-type", "unit_test", "test"], "checks did not run"),
    ],
)
@pytest.mark.long
def test_an_unchecked_run_releases_nothing(box, arguments, why):
    assert why in box.dbt(*arguments).stdout
    assert box.release_ids() == ["home-0001"]
    assert "released home-0002" in box.build("home")


def test_a_failed_data_test_releases_nothing_and_names_its_cause(box):
    box.decide("d1", "tweak", "home")
    done = box.dbt_build("home")
    assert done.returncode == 1
    assert 'decisions/d1.csv, row 2: decision d1 has the unknown action "tweak"' in done.stdout
    assert box.release_ids() == ["home-0001"]
    assert len(box.levels()) == 37


@pytest.mark.parametrize(
    ("decision", "cause"),
    [
        (("restate", "home.seatle", "2023-01"), '"home.seatle", matches nothing'),
        (("restate", "seattle", "2023-01"), "Start it with one of"),
        (("restate", "home"), "needs a from_period"),
        (("exclude_sale", "home:53033:P1:1999-01-01"), "matches nothing"),
        (("withdraw_file", "0123456789"), "matches no file"),
        (("revoke", "d9"), "is not a decision"),
    ],
)
def test_a_bad_decision_is_refused(box, decision, cause):
    box.decide("d1", *decision)
    assert cause in box.refusal("home")


def test_a_restatement_can_be_previewed_and_acts_once(box):
    old = box.levels().loc["2023-01-31", INDEX]
    add_late_sales(box)
    box.decide("d1", "restate", INDEX, "2023-01", on="2023-03-21")
    assert f"Would restate {INDEX} 2023-01-31: {old} -> " in box.build("home", as_of="2023-03-22", release="false")
    assert box.release_ids() == ["home-0001"]
    box.build("home", as_of="2023-03-22")
    new = box.levels().loc["2023-01-31", INDEX]
    assert new > old

    box.add("home_sales", home_sales(1, start="2023-01", tag="later", seed=5), "later.csv")
    assert "nothing new" in box.build("home", as_of="2023-03-23")
    known = (
        "select arg_max(level, version) from marts.index_vintages "
        "where index_id = ? and period_end = '2023-01-31' and as_of <= ?"
    )
    assert (box.one(known, INDEX, "2023-03-21"), box.one(known, INDEX, "2023-03-22")) == (old, new)

    box.decide("d1", "restate", INDEX, "2022-01", on="2023-03-21")
    assert "differs from what a release recorded" in box.refusal("home")


def test_changed_parameters_need_a_new_version_and_then_link_to_the_last_value(box):
    box.set_parameters("home", bottom_share=0.2)
    assert "bottom_share was 0.03 and is 0.2" in box.refusal("home")
    assert "Largest drift: none" not in box.build("home", release="false")
    box.set_parameters("home", bottom_share=0.2, methodology_version="2")
    box.build("home")
    published, estimate = box.levels()[INDEX], box.levels("index_estimates")[INDEX]
    assert published["2023-01-31"] != pytest.approx(estimate["2023-01-31"], abs=1e-3)
    expected = published["2023-01-31"] * estimate["2023-03-31"] / estimate["2023-01-31"]
    assert published["2023-03-31"] == pytest.approx(expected, abs=3e-6)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [({"botom_share": 1}, "has no parameter botom_share"), ({"bottom_share": 3}, 'is "3". Set it to 0 to 0.5')],
)
def test_a_bad_parameter_is_refused(box, parameters, cause):
    box.set_parameters("home", **parameters)
    assert cause in box.refusal("home")


def test_a_withheld_period_waits_until_the_decision_is_revoked(box):
    box.decide("d1", "withhold", INDEX, "2023-02")
    box.build("home")
    assert box.levels()[INDEX]["2023-02":].isna().tolist() == [True, False]
    box.decide("d2", "revoke", "d1")
    box.build("home")
    assert box.levels()[INDEX].notna().all()


def test_decisions_exclude_a_sale_and_withdraw_a_file(box):
    add_late_sales(box)
    assert "Largest drift: none" not in box.build("home")
    box.decide(
        "d1", "withdraw_file", box.one("select sha256[:10] from audit.input_files where file_name like '%late.csv'")
    )
    box.decide("d2", "exclude_sale", f"home:53033:P0:{home_sales()['sale_date'][0]}")
    summary = box.build("home")
    assert "withdrawn_file 30" in summary
    assert box.one("select row_number from audit.excluded_rows where reason = 'excluded_by_decision'") == 2


def test_components_add_up_to_each_first_published_change(demo):
    worst = demo.one(
        """select max(abs(total - period_change)) from marts.index_levels
        join (select index_id, period_end, sum(contribution) as total from marts.index_components group by all)
            using (index_id, period_end)"""
    )
    assert worst < 1e-6


@pytest.mark.parametrize("status", ["held", "provisional", "launch_window", "disrupted", "no_link", "ready"])
def test_an_overdue_period_has_a_reason_though_no_hold_is_open(released, status):
    due = released.query("from marts.index_estimates where period_end = '2023-01-31'").assign(status=status)
    earlier = released.query("from marts.index_vintages where period_end < '2023-01-01'")
    found = released.run_model("release_status", index_estimates=due, index_vintages=earlier).query("family == 'home'")
    assert found[["status", "is_overdue"]].to_numpy().tolist() == [[status, True]]
    assert found.reason.notna().all()
