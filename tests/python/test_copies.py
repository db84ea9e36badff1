"""The same bytes under two names."""

from dataclasses import replace
from pathlib import Path

import pytest

from plumbline import inputs
from plumbline.hashing import sha256_file
from plumbline.inputs import Input, _Arrivals
from plumbline.workspace import Workspace


def file(name, sha256, **marks):
    return Input("funds", f"funds/{name}", sha256, Path(name), **marks)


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


@pytest.mark.parametrize(
    ("now", "anew"),
    [
        pytest.param({"a.csv": "A", "a (1).csv": "B", "a (2).csv": "A"}, "a (2).csv", id="downloaded again"),
        pytest.param({"a (1).csv": "B", "a_2024-03-09.csv": "A"}, "a_2024-03-09.csv", id="under a dated name"),
        pytest.param({"a.csv": "A", "a (1).csv": "B", "backup.csv": "A"}, None, id="a backup"),
        pytest.param({"old/a.csv": "A", "a (1).csv": "B"}, None, id="moved"),
        pytest.param({"a_2023.csv": "A", "a (1).csv": "B", "a.csv": "C"}, None, id="moved aside"),
        pytest.param({"a (2).csv": "A", "a (3).csv": "B"}, None, id="numbered afresh"),
        pytest.param({"a (1).csv": "B", "a (2).csv": "A", "a (3).csv": "C"}, "a (2).csv", id="with the next one"),
        pytest.param({"a.csv": "A", "a (1).csv": "A", "a (2).csv": "C"}, "a (1).csv", id="copied over its successor"),
    ],
)
def test_known_bytes_arrive_anew_only_under_their_sources_next_name(now, anew):
    released = [file("a.csv", "A", first_used=1), file("a (1).csv", "B", first_used=2)]
    found = {}
    for one in (file(name, sha256) for name, sha256 in now.items()):
        twin = found.get(one.key)
        found[one.key] = replace(twin, copies=(one.name,)) if twin else one
    name = _Arrivals(released, found).new_name(found[released[0].key], released[0])
    assert name == (anew and f"funds/{anew}")


def test_known_bytes_arrive_anew_as_another_sources_next_file():
    released, found = [file("a.csv", "A", first_used=1), file("mends.csv", "B", first_used=2)], file("mends_2.csv", "A")
    assert _Arrivals(released, {found.key: found}).new_name(found, released[0]) == "funds/mends_2.csv"


@pytest.mark.parametrize(("now", "anew"), [(["new.csv", "old.csv"], "funds/old.csv"), (["old.csv"], None)])
def test_known_bytes_that_are_copied_over_an_older_file_take_its_place(now, anew):
    """If they are only moved there, the files' names may be taking turns."""
    released = [file("old.csv", "A", first_used=1), file("new.csv", "B", first_used=2)]
    found = file(now[0], "B", copies=tuple(f"funds/{name}" for name in now[1:]))
    assert _Arrivals(released, {found.key: found}).new_name(found, released[1]) == anew
