"""Hashes the whole record afresh."""

from collections.abc import Callable

from plumbline.errors import PlumblineError
from plumbline.record.chain import HEADS, check_record, remedy
from plumbline.record.witnesses import abandoned, describe, find_loss, named
from plumbline.workspace import Workspace


def verify_record(workspace: Workspace, say: Callable[[str], None]) -> bool:
    if not workspace.root.is_dir():
        raise PlumblineError(f"There is no workspace at {workspace.root}. Name one, or set PLUMBLINE_HOME.")
    releases, faults = check_record(workspace)
    for fault in faults:
        say(fault)
    if faults:
        say(f"The record is damaged. {remedy(faults)}")
        return False
    if loss := find_loss(workspace, releases):
        say(f"The record is damaged: it has lost releases.\n{describe(loss)}")
        return False
    archived = {sha256 for release in releases for sha256 in release.added_files()}
    say(f"Intact: {len(releases):,} releases and {len(archived):,} archived input files.")
    for newest in {release.family: release for release in releases}.values():
        say(f"{newest.release_id} {newest.sha256}")
    if given_up := abandoned(workspace)[0]:
        say(f"Earlier releases named {named(given_up)} were lost and abandoned: see {workspace.abandoned}.")
    if releases and not (workspace.releases / HEADS).exists():
        say(f"releases/{HEADS} is absent, so the loss of a newest release would not show. Compare the hashes above.")
    return True
