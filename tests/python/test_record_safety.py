"""Crashes, two builds at once, tampering, replay and explain."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from harness import Sandbox, environment, plumbline
from samples import home_sales

from plumbline.commands.replay import differences, version_changes
from plumbline.errors import PlumblineError
from plumbline.record import writer
from plumbline.record.chain import check_record


@pytest.fixture(scope="module")
def two_releases(released, tmp_path_factory):
    """The second has late sales, a restatement and new parameters."""
    box = released.copy(tmp_path_factory.mktemp("two"))
    box.add("home_sales", home_sales(1, start="2023-01", tag="late", seed=3), "late.csv")
    box.decide("d1", "restate", "home.seattle.condo", "2023-01", on="2023-04-01")
    box.set_parameters("home", bottom_share=0.1, methodology_version="2")
    box.build("home", as_of="2023-06-01")
    return box


@pytest.mark.long
def test_a_kill_at_any_step_leaves_a_whole_release_or_none(released, tmp_path, monkeypatch):
    box = released.copy(tmp_path / "box")
    box.add("home_sales", home_sales(1, start="2023-05", tag="new"), "new.csv")
    remains = {}

    def note_what_a_kill_would_leave(path):
        listing = tuple(
            sorted(p for folder in (box.workspace.releases, box.workspace.archive) for p in folder.rglob("*"))
        )
        if listing not in remains:
            remains[listing] = Sandbox(tmp_path / str(len(remains)), box.template)
            for part in ("inbox", "archive", "releases"):
                shutil.copytree(box.root / part, remains[listing].root / part)

    sha256_file = writer.sha256_file
    with monkeypatch.context() as patch:
        patch.setattr(writer, "_flush", note_what_a_kill_would_leave)
        patch.setattr(writer, "sha256_file", lambda path: note_what_a_kill_would_leave(path) or sha256_file(path))
        box.build("home")
    assert {len(left.release_ids()) for left in remains.values()} == {1, 2}
    assert len(remains) >= 7
    for left in remains.values():
        assert check_record(left.workspace)[1] == []
        left.build("home")
        assert left.release_ids() == ["home-0001", "home-0002"]
        assert left.levels().equals(box.levels())
        assert not list(left.root.rglob(".unfinished*"))


def test_a_real_kill_frees_the_lock_and_the_next_build_releases(released, tmp_path):
    box = released.copy(tmp_path)
    script = """import os, sys, pathlib, plumbline.record.writer as writer, harness
writer._flush = lambda path: os.kill(os.getpid(), 9)
harness.Sandbox(pathlib.Path(sys.argv[1]), harness.Sandbox(pathlib.Path(sys.argv[2]))).build("home")"""
    done = subprocess.run(
        [sys.executable, "-c", script, box.folder, box.template.folder],
        cwd=Path(__file__).parent,
        env=environment() | {"PYTHONPATH": os.pathsep.join(sys.path)},
    )
    assert done.returncode == -signal.SIGKILL
    assert box.release_ids() == ["home-0001"]
    assert "released home-0002" in box.build("home")


def test_a_failed_write_releases_nothing(released, tmp_path, monkeypatch):
    box = released.copy(tmp_path)

    def full(_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        assert "No space left on device" in box.refusal("home")
    assert "released home-0002" in box.build("home")


def test_a_second_build_is_told_to_wait(sandbox):
    with sandbox.workspace.lock():
        done = sandbox.dbt_build("home")
    assert done.returncode != 0
    assert "Another build is running" in done.stdout
    assert "Traceback" not in done.stdout


def test_a_cloud_drives_files_are_no_damage_and_any_other_is_named(released, tmp_path):
    folder = released.copy(tmp_path).workspace.releases / "home-0001"
    (folder / "desktop.ini").touch()
    assert plumbline("verify", folder.parents[1]).exit_code == 0
    (folder / "notes.txt").touch()
    said = plumbline("verify", folder.parents[1]).output
    assert ("notes.txt was added" in said, "Move each added file" in said, "backup" in said) == (True, True, False)


def overwrite(path, data=b"x"):
    path.unlink()
    path.write_bytes(data)


def swap(root):
    first, second = root / "releases/home-0001", root / "releases/home-0002"
    first.rename(root / "aside")
    second.rename(first)
    (root / "aside").rename(second)


def reseal(root):
    folder = root / "releases/home-0001"
    overwrite(
        folder / "manifest.json",
        json.dumps(json.loads((folder / "manifest.json").read_text()) | {"run_by": "x"}).encode(),
    )
    overwrite(folder / "manifest.sha256", writer.sha256_file(folder / "manifest.json").encode())


@pytest.mark.parametrize(
    ("tamper", "cause"),
    [
        (lambda root: overwrite(root / "releases/home-0001/levels.parquet"), "levels.parquet has changed"),
        (lambda root: overwrite(root / "releases/home-0002/manifest.json"), "changed since it was sealed"),
        (lambda root: shutil.rmtree(root / "releases/home-0001"), "home-0001 is missing"),
        (lambda root: shutil.rmtree(root / "releases/home-0002"), "home-0002 is missing"),
        (swap, "renamed or reordered"),
        (reseal, "is not the release that home-0002 followed"),
        (lambda root: overwrite(next((root / "archive").iterdir())), "has changed"),
        (lambda root: next((root / "archive").iterdir()).unlink(), "is missing"),
    ],
)
def test_tampering_fails_verify_and_stops_the_build(two_releases, tmp_path, tamper, cause):
    box = two_releases.copy(tmp_path)
    assert plumbline("verify", box.root).exit_code == 0
    tamper(box.root)
    verified = plumbline("verify", box.root)
    assert (verified.exit_code, cause in verified.output) == (1, True)
    with pytest.raises(PlumblineError, match="The record is damaged"):
        box.build("home")


@pytest.mark.long
def test_replay_needs_no_inbox_and_ignores_another_projects_settings(two_releases, tmp_path):
    box = two_releases.copy(tmp_path)
    shutil.rmtree(box.workspace.inbox)
    box.workspace.parameters.unlink()
    done = box.cli("replay", "home-0002", variables={"DBT_TARGET": "prod", "DBT_PROFILE": "other"})
    assert (done.returncode, "was reproduced" in done.stdout) == (0, True), done.stdout


def test_replay_reports_other_values_and_versions(two_releases):
    first, second = check_record(two_releases.workspace)[0]
    assert "rows of levels differ" in next(differences(first.path, second.path))
    first.manifest["libraries"]["duckdb"] = "0.1"
    assert next(version_changes(first)).startswith("Library differs: duckdb was 0.1")


def test_explain_reaches_the_rows_that_were_frozen(two_releases, tmp_path):
    box = two_releases.copy(tmp_path)
    shutil.rmtree(box.workspace.inbox)
    box.workspace.warehouse.unlink()
    arguments = ("explain", "home.seattle.condo", "2023-01", "-w", box.root, "--all-rows")
    first, second = plumbline(*arguments, "--version", 1).output, plumbline(*arguments).output
    assert ("late.csv" in first, "late.csv" in second, "d1" in second) == (False, True, True)
    listed = [line.split() for line in first.split("Rows used")[1].splitlines() if "home_sales.csv" in line]
    sales = home_sales().query("sale_date.str.startswith('2023-01') and property_type == 'condo'")
    assert {int(line[1]): float(line[3].replace(",", "")) for line in listed} == dict(
        zip(sales.index + 2, sales["sale_price"], strict=True)
    )


@pytest.mark.parametrize(
    ("index_id", "period", "cause"),
    [
        ("home.seatle.condo", "2023-01", "The nearest: home.seattle.condo"),
        ("home.seattle.condo", "1999-01", "It runs from 2020-01-31"),
        ("home.seattle.condo", "soon", "is not a period"),
    ],
)
def test_explain_says_what_it_cannot_find(two_releases, index_id, period, cause):
    result = plumbline("explain", index_id, period, "-w", two_releases.root)
    assert (result.exit_code, cause in result.output) == (2, True)


def test_a_question_mark_in_the_path_is_named(tmp_path):
    said = plumbline("build", tmp_path / "which one?" / "indexes")
    assert (said.exit_code, "has a question mark" in said.output) == (2, True)
