"""Reads the release folders, and checks their hashes, their chain and their archived inputs."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from plumbline.errors import PlumblineError
from plumbline.hashing import sha256_file
from plumbline.reading.names import is_litter
from plumbline.record.input_lists import InputList
from plumbline.record.release import FORMAT_VERSION, MANIFEST, SEAL, Release
from plumbline.workspace import Workspace

# Names each chain's newest release. No later release vouches for that one, so nothing else would miss it.
HEADS = ".heads.json"
ADDED = "was added after the release."
RELEASE_ID = re.compile(r"([a-z_]+)-(\d{4,})")


def release_folders(workspace: Workspace) -> list[Path]:
    """Oldest first in each family."""
    named = ((RELEASE_ID.fullmatch(path.name), path) for path in workspace.releases.glob("*"))
    return [path for _, _, path in sorted((name[1], int(name[2]), path) for name, path in named if name)]


def _open(folder: Path, inputs_before: InputList) -> Release | str:
    """The release, or what is wrong with its manifest."""
    try:
        sha256, seal = sha256_file(folder / MANIFEST), (folder / SEAL).read_text(errors="replace").split()[:1]
        if [sha256] != seal:
            return f"{folder.name}: {MANIFEST} has changed since it was sealed."
        manifest = json.loads((folder / MANIFEST).read_bytes())
    except OSError as error:
        return f"{folder.name}: {Path(error.filename).name} is missing or unreadable."
    except ValueError:
        return f"{folder.name}: {MANIFEST} is not JSON."
    if manifest["format_version"] > FORMAT_VERSION:
        raise PlumblineError(f"{folder.name} was written by a newer Plumbline. Upgrade to open this workspace.")
    if manifest["release_id"] != folder.name:
        return f"{folder.name}: the folder holds {manifest['release_id']}, so releases were renamed or reordered."
    return Release.outline(folder, sha256, inputs_before.changes_in(manifest), manifest)


def file_faults(release: Release, digest: Callable[[Path], str] = sha256_file) -> Iterator[str]:
    for name, expected in release.files.items():
        if not (release.path / name).is_file():
            yield f"{release.release_id}: {name} is missing."
        elif digest(release.path / name) != expected:
            yield f"{release.release_id}: {name} has changed."
    for path in sorted(release.path.iterdir()):
        if path.name not in (*release.files, MANIFEST, SEAL) and not is_litter(path.name):
            yield f"{release.release_id}: {path.name} {ADDED}"


def remedy(faults: list[str]) -> str:
    added = [fault.endswith(ADDED) for fault in faults]
    steps = ["Move each added file out of its release's folder."] if any(added) else []
    return " ".join(steps if all(added) else [*steps, "Restore what is missing or changed from a backup."])


def read_heads(workspace: Workspace) -> dict[str, dict[str, str]]:
    try:
        return json.loads((workspace.releases / HEADS).read_bytes())
    except FileNotFoundError:
        return {}
    except ValueError:
        raise PlumblineError(f"releases/{HEADS} is damaged. Restore it from a backup.") from None


def _chain_faults(releases: list[Release], folders: set[str]) -> Iterator[str]:
    by_id = {release.release_id: release for release in releases}
    for release in releases:
        if release.number > 1:
            previous = f"{release.family}-{release.number - 1:04d}"
            if previous not in folders:
                yield f"{previous} is missing: {release.release_id} follows it."
            elif previous in by_id and by_id[previous].sha256 != release.previous_sha256:
                yield f"{previous} is not the release that {release.release_id} followed."


def _archive_faults(workspace: Workspace, releases: list[Release], digest: Callable[[Path], str]) -> Iterator[str]:
    archived = {sha256: name for release in releases for sha256, name in release.added_files().items()}
    for sha256, name in archived.items():
        if not (workspace.archive / sha256).is_file():
            yield f"archive/{sha256} ({name}) is missing."
        elif digest(workspace.archive / sha256) != sha256:
            yield f"archive/{sha256} ({name}) has changed."


def open_releases(workspace: Workspace, known: Mapping[str, Release] | None = None) -> tuple[list[Release], list[str]]:
    """Each release whose manifest is intact, oldest first in each family, and the faults in the chains."""
    folders, releases, faults = release_folders(workspace), [], []
    inputs: dict[str, InputList] = defaultdict(InputList)
    for folder in folders:
        own = inputs[folder.name.partition("-")[0]]
        opened = (known or {}).get(folder.name) or _open(folder, own)
        if isinstance(opened, str):
            faults.append(opened)
        else:
            releases.append(opened)
            own.apply(opened.input_changes)
    return releases, [*faults, *_chain_faults(releases, {folder.name for folder in folders})]


def check_record(
    workspace: Workspace, digest: Callable[[Path], str] = sha256_file, known: Mapping[str, Release] | None = None
) -> tuple[list[Release], list[str]]:
    """As `open_releases`, and also hashes every file that they hold or used. The folders in `known` are not read."""
    releases, faults = open_releases(workspace, known)
    unknown = [release for release in releases if release.release_id not in (known or {})]
    faults += [fault for release in unknown for fault in file_faults(release, digest)]
    return releases, [*faults, *_archive_faults(workspace, releases, digest)]
