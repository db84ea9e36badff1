"""Writes a release so that it appears whole or not at all: build it aside, flush it, then rename it."""

import json
import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from plumbline.errors import PlumblineError
from plumbline.files import remove
from plumbline.hashing import sha256_file
from plumbline.record.chain import HEADS, read_heads
from plumbline.record.input_lists import InputChanges
from plumbline.record.release import FORMAT_VERSION, MANIFEST, SEAL, Release
from plumbline.sql import Connection, literal
from plumbline.workspace import Workspace

UNFINISHED = ".unfinished-"
# Sale ids are most of a large release, and higher levels take longer without making them smaller.
PARQUET = "format parquet, compression zstd, compression_level 1, write_bloom_filter false"


def _flush(path: Path) -> None:
    if os.name == "nt":  # Windows flushes neither a folder nor a read-only file.
        return
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _put_in_place(draft: Path, final: Path) -> None:
    _flush(draft)
    draft.replace(final)
    _flush(final.parent)


def archive_file(workspace: Workspace, path: Path, sha256: str) -> None:
    final, draft = workspace.archive / sha256, workspace.archive / f"{UNFINISHED}{sha256}"
    if final.is_file() and (final == path or final.stat().st_size == path.stat().st_size):
        return
    workspace.archive.mkdir(exist_ok=True)
    try:
        shutil.copyfile(path, draft)
        if sha256_file(draft) != sha256:
            raise PlumblineError(f"{path.name} changed during the build")
        draft.chmod(0o444)
        if os.name == "nt":  # It would not replace a damaged copy, which is read-only.
            remove(final)
        _put_in_place(draft, final)
    finally:
        remove(draft)


def _advance_heads(workspace: Workspace, releases: list[Release]) -> None:
    heads = read_heads(workspace)
    newest = heads | {
        release.family: {"release_id": release.release_id, "sha256": release.sha256} for release in releases
    }
    if newest != heads:
        draft = workspace.releases / f"{UNFINISHED}heads"
        draft.write_bytes(json.dumps(newest, indent=1).encode())
        _put_in_place(draft, workspace.releases / HEADS)


def write_release(
    connection: Connection, workspace: Workspace, facts: dict[str, Any], inputs: InputChanges, tables: Mapping[str, str]
) -> Release:
    """`tables` maps each Parquet file's name to its query."""
    final = workspace.releases / facts["release_id"]
    draft = workspace.releases / f"{UNFINISHED}{facts['release_id']}"
    draft.mkdir(parents=True)
    try:
        for name, query in tables.items():
            connection.execute(f"copy ({query}) to {literal(draft / f'{name}.parquet')} ({PARQUET})")
        files = {path.name: sha256_file(path) for path in sorted(draft.iterdir())}
        changes = {"inputs_added": inputs.added, "inputs_removed": inputs.removed}
        manifest = {"format_version": FORMAT_VERSION, **facts, **changes, "files": files}
        (draft / MANIFEST).write_bytes(json.dumps(manifest, indent=1).encode() + b"\n")
        sha256 = sha256_file(draft / MANIFEST)
        (draft / SEAL).write_bytes(f"{sha256}  {MANIFEST}\n".encode())
        for path in draft.iterdir():
            path.chmod(0o444)
            _flush(path)
        _flush(draft)
        draft.rename(final)
    finally:
        with suppress(OSError):
            remove(draft)
    release = Release.outline(final, sha256, inputs, manifest)
    # The release now exists, whatever happens here. The next build advances a head that was left behind.
    with suppress(OSError):
        _flush(workspace.releases)
        _advance_heads(workspace, [release])
    return release


def tidy(workspace: Workspace, releases: list[Release]) -> None:
    """Clear up after a build that was killed. Call it only under the lock, on a record that has been checked."""
    for folder in (workspace.releases, workspace.archive):
        for path in folder.glob(f"{UNFINISHED}*"):
            remove(path)
    _advance_heads(workspace, releases)
