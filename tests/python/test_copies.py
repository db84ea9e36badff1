"""The same new bytes under two names in the inbox."""

from dataclasses import replace

import pytest

from plumbline import inputs
from plumbline.hashing import sha256_file
from plumbline.workspace import Workspace


def arrival(root, monkeypatch, released, now):
    """The one new input, after each of `released` has been used and the same bytes are saved as each of `now`."""
    workspace = Workspace(root)
    (folder := workspace.inbox / "corporate_actions").mkdir(parents=True)
    for number, name in enumerate(released):
        (folder / name).write_text(f"security_id,ex_date,action,amount\nA,2024-03-01,dividend,{number + 1}\n")
    used = inputs.find_inputs(workspace, [], sha256_file, "corporate_actions")
    archived = {one.key: replace(one, first_used=1, saved_as=one.name, in_inbox=False) for one in used}
    monkeypatch.setattr(inputs, "_archived", lambda *_: archived)
    for name in now:
        (folder / name).write_text("security_id,ex_date,action,amount\nA,2024-03-04,dividend,50\n")
    (new,) = (one for one in inputs.find_inputs(workspace, [], sha256_file, "corporate_actions") if not one.first_used)
    return new


@pytest.mark.parametrize("backup", ["backup.csv", "spare.csv"])
def test_a_backup_of_an_edition_does_not_change_what_it_was_saved_over(tmp_path, monkeypatch, backup):
    new = arrival(tmp_path, monkeypatch, ["paid.csv"], ["paid.csv", backup])
    assert (new.name, new.series, new.replaces) == ("corporate_actions/paid.csv", "corporate_actions/paid.csv", ())


def test_a_file_that_is_saved_over_two_follows_both(tmp_path, monkeypatch):
    new = arrival(tmp_path, monkeypatch, ["east.csv", "west.csv"], ["east.csv", "west.csv"])
    assert (new.series, new.replaces) == ("corporate_actions/east.csv", ("corporate_actions/west.csv",))
