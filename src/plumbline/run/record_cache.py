"""Keeps the record's tables equal to the release folders, reading and checking each release once.

A release is taken as checked only while its folder's files and its rows in the warehouse are as they were then.
"""

import json
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

import duckdb

from plumbline.errors import PlumblineError
from plumbline.hashing import is_settled, sha256_value, stamp
from plumbline.reading.names import is_litter
from plumbline.record.chain import check_record, release_folders, remedy
from plumbline.record.input_lists import InputChanges
from plumbline.record.provenance import code_version
from plumbline.record.release import OUTLINE, Release
from plumbline.record.witnesses import require_whole
from plumbline.run.tables import RECORD_TABLES, add_releases, create_sources, create_table
from plumbline.sql import Connection, insert
from plumbline.workspace import Workspace

BATCH = 100  # releases read at once, which bounds the memory of a restore


def _folder_stamp(folder: Path) -> str | None:
    """Changes with any file in the folder, and with the code that loads it. None if that cannot be relied on."""
    try:
        with os.scandir(folder) as entries:
            stats = {entry.name: entry.stat() for entry in entries if not is_litter(entry.name)}
    except OSError:
        return None
    if not all(map(is_settled, stats.values())):
        return None
    return sha256_value([code_version(), {name: stamp(stat) for name, stat in stats.items()}])


def _row_hashes(connection: Connection, release_ids: list[str] | None = None) -> dict[str, str]:
    """One number for all of each release's rows."""
    hashed = " union all ".join(f"select release_id, hash(whole) as row from {name} as whole" for name in RECORD_TABLES)
    chosen = "" if release_ids is None else "where release_id in (select unnest(?::varchar[]))"
    query = f"select release_id, sum(row)::varchar from ({hashed}) {chosen} group by all"
    return dict(connection.execute(query, [] if release_ids is None else [release_ids]).fetchall())


def _recall(connection: Connection, workspace: Workspace, stamps: dict[str, str | None]) -> dict[str, Release]:
    connection.execute("create schema if not exists cache")
    connection.execute(
        "create table if not exists cache.releases (release_id text, stamp text, row_hash text, outline text)"
    )
    found = connection.execute("from cache.releases").fetchall()
    try:
        row_hashes = _row_hashes(connection) if found else {}
    except (duckdb.CatalogException, duckdb.BinderException):
        return {}
    if any(row_hashes.get(release_id) != row_hash for release_id, _, row_hash, _ in found):
        return {}  # Someone has changed the tables, and perhaps their columns.
    known = {}
    for release_id, folder_stamp, _, text in found:
        if folder_stamp and folder_stamp == stamps.get(release_id):
            facts = json.loads(text)
            known[release_id] = Release.outline(
                workspace.releases / release_id, facts["sha256"], InputChanges(**facts["input_changes"]), facts
            )
    return known


def _remember(connection: Connection, releases: list[Release], stamps: dict[str, str | None]) -> None:
    row_hashes = _row_hashes(connection, [release.release_id for release in releases])
    remembered = [
        {
            "release_id": release.release_id,
            "stamp": stamps.get(release.release_id),
            "row_hash": row_hashes[release.release_id],
            "outline": json.dumps(
                {name: getattr(release, name) for name in ("sha256", *OUTLINE)}
                | {"input_changes": asdict(release.input_changes)}
            ),
        }
        for release in releases
    ]
    insert(connection, "cache.releases", remembered)


def _keep_only(connection: Connection, release_ids: list[str]) -> None:
    others = "where (release_id in (select unnest(?::varchar[]))) is not true"
    connection.execute(f"delete from cache.releases {others}", [release_ids])
    for name in RECORD_TABLES:
        if release_ids:
            connection.execute(f"delete from {name} {others}", [release_ids])
        else:
            create_table(connection, name)


def load_record(connection: Connection, workspace: Workspace, digest: Callable[[Path], str]) -> list[Release]:
    """Every release, oldest first in each family. A damaged record is an error."""
    # Taken first, so that a file which changes during the check is checked again.
    stamps = {folder.name: _folder_stamp(folder) for folder in release_folders(workspace)}
    known = _recall(connection, workspace, stamps)
    releases, faults = check_record(workspace, digest, known)
    if faults:
        raise PlumblineError(
            f"The record is damaged, so nothing was built. {remedy(faults)} `plumbline verify` checks it.\n"
            + "\n".join(faults)
        )
    if not workspace.replay_manifest.exists():
        require_whole(workspace, releases, "built", connection)
    # Only now, as the tables that this replaces were a witness.
    if create_sources(connection):
        known = {}
    new = [release for release in releases if release.release_id not in known]
    connection.begin()
    _keep_only(connection, list(known))
    for first in range(0, len(new), BATCH):
        add_releases(connection, new[first : first + BATCH])
    if new:
        _remember(connection, new, stamps)
    connection.commit()
    return releases
