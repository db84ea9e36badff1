"""Windows, simulated: no symbolic links, and no deleting a read-only file."""

import ntpath
import os
import tarfile
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest
from harness import ROOT

from plumbline import inputs
from plumbline.commands.replay import prepare
from plumbline.files import remove
from plumbline.hashing import sha256_file
from plumbline.record.chain import check_record
from plumbline.record.input_lists import InputChanges
from plumbline.record.writer import tidy, write_release
from plumbline.workspace import Workspace


@pytest.fixture
def windows(monkeypatch):
    real_unlink = os.unlink

    def unlink(path, *, dir_fd=None):
        if not os.lstat(path, dir_fd=dir_fd).st_mode & 0o200:
            raise PermissionError(13, "Access is denied")
        real_unlink(path, dir_fd=dir_fd)

    def symlink(*_, **__):
        raise OSError(22, "A required privilege is not held by the client")

    monkeypatch.setattr(os, "unlink", unlink)
    monkeypatch.setattr(os, "symlink", symlink)


@pytest.fixture
def old(tmp_path):
    with tarfile.open(Path(__file__).with_name("workspaces") / "synthetic_format_1.tar.xz") as archive:
        archive.extractall(tmp_path / "old", filter="data")
    return Workspace(tmp_path / "old")


def test_the_roots_profile_is_a_real_copy():
    assert not (ROOT / "profiles.yml").is_symlink()
    assert (ROOT / "profiles.yml").read_bytes() == (ROOT / "profiles" / "profiles.yml").read_bytes()


def test_a_replay_is_prepared_without_links_and_leaves_the_record_read_only(old, tmp_path, windows):
    release, scratch = check_record(old)[0][0], Workspace(tmp_path / "scratch")
    files = [*release.path.iterdir(), *old.archive.iterdir()]
    for path in files:
        path.chmod(0o444)
    prepare(old, release, [release], scratch)
    assert {sha256_file(path) for path in scratch.archive.iterdir()} == set(release.added_files())
    assert (scratch.releases / release.release_id / "levels.parquet").is_file()
    remove(scratch.root)
    assert {path.stat().st_mode & 0o777 for path in files} == {0o444}


def test_read_only_drafts_are_cleared(tmp_path, windows):
    workspace = Workspace(tmp_path)
    (workspace.releases / "home-0001" / "in the way").mkdir(parents=True)
    with pytest.raises(OSError, match="not empty"):
        write_release(duckdb.connect(), workspace, {"release_id": "home-0001"}, InputChanges([], []), {})
    assert not list(tmp_path.rglob(".unfinished-*"))
    for draft in (workspace.archive / ".unfinished-a", workspace.releases / ".unfinished-b" / "file"):
        draft.parent.mkdir(exist_ok=True)
        draft.touch(0o444)
    tidy(workspace, [])
    assert not list(tmp_path.rglob(".unfinished-*"))


def test_an_inputs_name_has_forward_slashes(tmp_path, monkeypatch):
    (tmp_path / "inbox/prices").mkdir(parents=True)
    (tmp_path / "inbox/prices/a.csv").touch()
    monkeypatch.setattr(inputs, "os", SimpleNamespace(**vars(os) | {"path": ntpath, "sep": "\\"}))
    assert [found.name for found in inputs.find_inputs(Workspace(tmp_path), [], sha256_file, "prices")] == [
        "prices/a.csv"
    ]
