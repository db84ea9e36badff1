"""releases/ has lost some or all of its releases, as after a failed mount or a restore from an old backup."""

import shutil

import pytest
from harness import plumbline
from samples import home_sales

from plumbline.errors import PlumblineError


@pytest.fixture(scope="module")
def restored(released, tmp_path_factory):
    """It had two releases, and releases/ is as it was after the first."""
    box = released.copy(tmp_path_factory.mktemp("restored"))
    box.add("home_sales", home_sales(1, start="2023-05", tag="may"), "may.csv")
    box.build("home", export=True)
    box.workspace.releases.rename(box.folder / "whole")
    shutil.copytree(released.workspace.releases, box.workspace.releases)
    return box


@pytest.mark.parametrize("is_all_lost", [False, True])
@pytest.mark.parametrize("witness", ["warehouse", "published", "archive"])
def test_any_one_witness_stops_a_build_and_a_push(restored, released, tmp_path, witness, is_all_lost):
    box = restored.copy(tmp_path)
    if witness != "warehouse":
        box.workspace.warehouse.unlink()
    if witness != "published":
        shutil.rmtree(box.workspace.published)
    if witness != "archive":
        shutil.rmtree(box.workspace.archive)
        if not is_all_lost:
            shutil.copytree(released.workspace.archive, box.workspace.archive)
    if is_all_lost:
        shutil.rmtree(box.workspace.releases)
    cause = "input files of releases that are gone" if witness == "archive" else "home-0002 .* missing"
    for _ in range(2):  # A refusal must not wipe out the evidence.
        with pytest.raises(PlumblineError, match=cause):
            box.build("home")
    assert box.release_ids() == ([] if is_all_lost else ["home-0001"])
    assert plumbline("verify", box.root).exit_code == 1
    assert "it has lost releases, so nothing was pushed" in plumbline("push", "host=/none", "-w", box.root).output


def test_a_restored_record_goes_on(restored, tmp_path):
    box = restored.copy(tmp_path)
    shutil.rmtree(box.workspace.releases)
    shutil.copytree(restored.folder / "whole", box.workspace.releases)
    assert "nothing new to release" in box.build("home")


def test_lost_releases_can_be_abandoned_and_their_values_are_kept(restored, tmp_path):
    box = restored.copy(tmp_path)
    vintages = (box.workspace.published / "index_vintages.parquet").read_bytes()
    assert "Abandoned home-0002" in plumbline("abandon", box.root, "--reason", "No backup", "--by", "Board").output
    assert "released home-0002" in box.build("home", export=True)
    assert [path.read_bytes() for path in box.workspace.abandoned.rglob("index_vintages.parquet")] == [vintages]
    verified = plumbline("verify", box.root)
    assert (verified.exit_code, "home-0002 were lost and abandoned" in verified.output) == (0, True)


def test_a_first_release_that_failed_is_no_lost_record(sandbox, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    sandbox.add("home_sales", home_sales())
    with monkeypatch.context() as patch:
        patch.setattr("plumbline.run.contents.write_release", full)
        assert "No space left" in sandbox.refusal("home")
    sandbox.add("home_sales", home_sales(41))
    assert "released home-0001" in sandbox.build("home")
    assert len(list(sandbox.workspace.archive.iterdir())) == 1
