"""Marks the files that are archived for a release not yet written, so that a failed build leaves none behind.

Any other archived file that no release accounts for is then a sign of a lost release.
"""

from collections.abc import Iterable

from plumbline.files import remove
from plumbline.record.release import Release
from plumbline.workspace import Workspace

MARK = ".unfinished-for-"


def mark_pending(workspace: Workspace, sha256: str) -> None:
    if not (workspace.archive / sha256).exists():
        workspace.archive.mkdir(exist_ok=True)
        (workspace.archive / f"{MARK}{sha256}").touch()


def pending_files(workspace: Workspace) -> set[str]:
    return {path.name.removeprefix(MARK) for path in workspace.archive.glob(f"{MARK}*")}


def unmark(workspace: Workspace, hashes: Iterable[str]) -> None:
    for sha256 in hashes:
        (workspace.archive / f"{MARK}{sha256}").unlink(missing_ok=True)


def remove_pending(workspace: Workspace, releases: list[Release]) -> None:
    """Call it only under the lock, on a record that has been checked."""
    if pending := pending_files(workspace):
        for sha256 in pending - {sha256 for release in releases for sha256 in release.added_files()}:
            remove(workspace.archive / sha256)
        unmark(workspace, pending)
