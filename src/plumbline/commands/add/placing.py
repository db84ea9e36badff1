"""Chooses each file's place in the inbox, so that no edit and no unarchived row is lost."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from plumbline.commands.add.kinds import Kind
from plumbline.commands.add.ledger import Ledger
from plumbline.commands.add.sorting import Arrival
from plumbline.commands.add.trial import covers, read_whole
from plumbline.commands.add.writing import Changes
from plumbline.hashing import sha256_file
from plumbline.reading.layouts.layout import lookup_files
from plumbline.reading.names import DATA_SUFFIXES
from plumbline.record.release import Release, ever_used
from plumbline.sql import Connection
from plumbline.workspace import Workspace


def numbered(path: Path, form: str = " ({})") -> Iterator[Path]:
    """The path, and then others like a browser's second copy, whose name still gives a ticker."""
    stem = path
    while stem.suffix.lower() in DATA_SUFFIXES:
        stem = stem.with_suffix("")
    yield path
    yield from (path.with_name(stem.name + form.format(number) + path.name[len(stem.name) :]) for number in count(2))


def archived_hashes(releases: Sequence[Release]) -> set[str]:
    """The files that stay in use when they leave the inbox, and their lookup files."""
    kept = (used for used in ever_used(releases) if not used.get("is_held"))
    return {file["sha256"] for used in kept for file in (used, *used.get("lookups", ()))}


@dataclass
class Placer:
    connection: Connection
    workspace: Workspace
    ledger: Ledger
    changes: Changes
    archived: set[str]
    scratch: Path

    def _name(self, path: Path) -> str:
        return path.relative_to(self.workspace.inbox).as_posix()

    def _is_own_copy(self, path: Path, name: str) -> bool:
        """Of a download with that name, and as `add` left it."""
        is_known = self.ledger.names.get(self._name(path)) == name and path not in self.changes.new and path.is_file()
        return is_known and sha256_file(path) == self.ledger.hashes[self._name(path)][-1]

    def _make_way(self, arrival: Arrival, target: Path) -> str:
        name, kind = self._name(target), arrival.kind
        if self.ledger.hashes[name][-1] in self.archived:
            return f"{name} is saved over. The archive keeps its earlier edition."
        if not arrival.is_lookup:
            parts = read_whole(self.connection, kind, target, lookup_files(kind.settings, target), self.scratch)
            if not covers(self.connection, kind.feed, arrival.file_ids, [part.file_id for part in parts]):
                kept = self.changes.aside[target] = next(filter(self.changes.is_free, numbered(target)))
                self.ledger.hashes[self._name(kept)] = self.ledger.hashes.pop(name)
                return f"The earlier {name} has rows that no release has archived, so it stays in use as {kept.name}."
        kept = next(filter(self.changes.is_free, numbered(self.workspace.root / "replaced" / name)))
        self.changes.aside[target] = kept
        return f"{name} is saved over. No release has its earlier edition, which is now {kept}."

    def place_layout(self, kind: Kind) -> None:
        if kind.layout is not None:
            self.changes.write(self.workspace.inbox / kind.folder / "layout.yml", kind.layout)
            self.ledger.hashes[f"{kind.folder}/layout.yml"] = [hashlib.sha256(kind.layout).hexdigest()]

    def place(self, arrival: Arrival) -> str | None:
        """What the user should know of it, if it is not simply copied."""
        name, kind, note = arrival.path.name, arrival.kind, None
        if arrival.copy:
            is_same = sha256_file(arrival.copy) == arrival.sha256
            return (
                None
                if is_same
                else f"{name} was added before. {self._name(arrival.copy)} has changed since, and stands."
            )
        # A build takes any file for a lookup file by its name, as it would FINAL.csv for *NAL*.
        wanted = (
            self.workspace.inbox / kind.folder / (name.lower() if kind.is_lookup(name) > arrival.is_lookup else name)
        )
        # A lookup key's first row stands, so a second lookup file sorts after the one that the user edited.
        places = numbered(wanted, "_{}") if arrival.is_lookup else numbered(wanted)
        target = next(path for path in places if self.changes.is_free(path) or self._is_own_copy(path, name))
        if target.exists():
            note = self._make_way(arrival, target)
        elif target != wanted:
            note = f"{self._name(wanted)} is another file, or has your edits. It stays in use, and the new one is {target.name}."
        self.changes.write(target, arrival.path)
        self.ledger.names[self._name(target)] = name
        self.ledger.hashes.setdefault(self._name(target), []).append(arrival.sha256)
        return note
