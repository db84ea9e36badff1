"""Finds releases that the record has lost. The archive, the warehouse and the exports each remember what it once held."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

import duckdb

from plumbline.errors import PlumblineError
from plumbline.record.chain import HEADS, read_heads
from plumbline.record.pending import pending_files
from plumbline.record.release import Release
from plumbline.sql import Connection, file_literal
from plumbline.workspace import Workspace

Seen = tuple[str, str]  # a release's id, and the hash of its manifest
NOTE = "note.json"


@dataclass(frozen=True)
class Loss:
    releases: dict[str, set[Seen]]  # by the place that shows them
    archived: set[str]  # input files that no release accounts for

    def __bool__(self) -> bool:
        return bool(self.releases or self.archived)

    def lines(self) -> list[str]:
        found = [
            f"{named(seen)} {'is' if len(seen) == 1 else 'are'} missing, or not as written, according to {place}."
            for place, seen in self.releases.items()
        ]
        if self.archived:
            found.append(
                f"archive/ holds {len(self.archived):,} input files of releases that are gone, such as {min(self.archived)}."
            )
        return found


def named(releases: Iterable[Seen]) -> str:
    """Each family's ids, with a long run of them shortened."""
    chains = defaultdict(list)
    for release_id in sorted({release_id for release_id, _ in releases}, key=lambda name: (len(name), name)):
        chains[release_id.partition("-")[0]].append(release_id)
    return ", ".join(
        ", ".join(ids) if len(ids) <= 4 else f"{ids[0]} to {ids[-1]} ({len(ids):,} releases)"
        for _, ids in sorted(chains.items())
    )


def abandoned(workspace: Workspace) -> tuple[set[Seen], set[str]]:
    """The releases and archived files that the owner has given up for lost."""
    releases: set[Seen] = set()
    archived: set[str] = set()
    for path in workspace.abandoned.glob(f"*/{NOTE}"):
        try:
            note = json.loads(path.read_bytes())
            releases |= {(release_id, sha256) for release_id, sha256 in note["releases"]}
            archived |= set(note["archived"])
        except (ValueError, KeyError, TypeError):
            raise PlumblineError(f"{path} is damaged. Restore it from a backup, or delete it.") from None
    return releases, archived


def _shown(connection: Connection, table: str) -> set[Seen]:
    """A cache that is missing or unreadable shows nothing."""
    with suppress(duckdb.Error):
        return set(connection.execute(f"select release_id, sha256 from {table}").fetchall())
    return set()


def _in_warehouse(workspace: Workspace) -> set[Seen]:
    with suppress(duckdb.Error), duckdb.connect(workspace.warehouse, read_only=True) as connection:
        return _shown(connection, "record.releases")
    return set()


def _unaccounted_for(workspace: Workspace, releases: list[Release]) -> set[str]:
    used = {sha256 for release in releases for sha256 in release.added_files()} | pending_files(workspace)
    strays = [p for p in workspace.archive.glob("*") if p.name not in used and re.fullmatch("[0-9a-f]{64}", p.name)]
    if strays and releases and (workspace.releases / HEADS).exists():
        # The heads vouch for all before the newest release. An older stray is from a failed build of an earlier version.
        newest = max(releases, key=lambda release: release.build_number).manifest["released_at"]
        strays = [path for path in strays if path.stat().st_mtime >= datetime.fromisoformat(newest).timestamp()]
    return {path.name for path in strays}


def find_loss(workspace: Workspace, releases: list[Release], warehouse: Connection | None = None) -> Loss:
    """`warehouse` is the open connection, if a build has one."""
    with duckdb.connect() as connection:
        exported = _shown(connection, file_literal(workspace.published / "releases.parquet"))
    shown = {
        f"releases/{HEADS}": {(head["release_id"], head["sha256"]) for head in read_heads(workspace).values()},
        "the warehouse": _shown(warehouse, "record.releases") if warehouse else _in_warehouse(workspace),
        "published/": exported,
    }
    given_up, given_up_files = abandoned(workspace)
    known = given_up | {(release.release_id, release.sha256) for release in releases}
    return Loss(
        {place: seen - known for place, seen in shown.items() if seen - known},
        _unaccounted_for(workspace, releases) - given_up_files,
    )


def describe(loss: Loss) -> str:
    return "\n".join(
        [
            *loss.lines(),
            "Restore releases/ from a backup, or check that its disk is mounted. `plumbline verify` then checks it.",
            "If they are gone for good, `plumbline abandon --reason TEXT --by NAME` goes on without them. "
            "Their periods are then published again, perhaps with other values.",
        ]
    )


def require_whole(
    workspace: Workspace, releases: list[Release], refused: str, warehouse: Connection | None = None
) -> None:
    if loss := find_loss(workspace, releases, warehouse):
        raise PlumblineError(
            f"The record is damaged: it has lost releases, so nothing was {refused}.\n{describe(loss)}"
        )
