"""The lists that a sender keeps, and the files that it has made of them."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import pandas as pd

from plumbline.hashing import sha256_file
from plumbline.record.input_lists import Entry
from simulator.files import CONTAINERS, SAME, Way, new_names, write_rows


@dataclass(eq=False)
class Listing:
    """A list of rows. Each file that is made of it has all or some of them, and means that list."""

    folder: Path
    stem: str
    rows: pd.DataFrame  # as it has them: a correction that was sent apart does not change them
    is_second: bool = False  # It is another vendor's, and lacks the optional columns.
    files: list["File"] = field(default_factory=list)
    gone: set[int] = field(default_factory=set)  # the rows that have been deleted from it
    unrecorded: set[int] = field(default_factory=set)  # the rows whose deletion or undoing no release has seen


@dataclass(eq=False)
class File:
    listing: Listing
    path: Path
    sha256: str
    rows: pd.DataFrame
    container: str
    is_whole: bool
    is_released: bool = False  # A release has used it, and not just held it. Only then may its rows leave the inbox.
    deletes: set[int] = field(default_factory=set)  # the rows that it drops, which no release had seen go
    to_tell: str | None = None  # the decision that it needs unasked, as nothing in it shows what it means

    def __str__(self) -> str:
        return f"{self.path.parent.name}/{self.path.name}"


class Folder:
    """One sender's part of the inbox."""

    def __init__(self, path: Path, optional: tuple[str, ...]) -> None:
        self.path, self.optional = path, optional
        self.sent: list[File] = []
        self.present: dict[Path, File] = {}
        self.released: set[str] = set()

    def has(self, file: File) -> bool:
        return self.present.get(file.path) is file

    def is_known(self, file: File) -> bool:
        """Whether a build can read it."""
        return file.is_released or self.has(file)

    def holding(self, rows: set[int]) -> list[File]:
        return [file for file in self.sent if self.is_known(file) and rows & set(file.rows.index)]

    def remove(self, file: File) -> None:
        if self.has(file):
            self.present.pop(file.path).path.unlink()

    def place_for(self, listing: Listing, way: Way, today: date) -> Path:
        suffix = CONTAINERS[way.container][0]
        if listing.files and way.name == SAME:
            path = listing.files[-1].path.with_suffix(suffix)
            if path not in self.present or self.present[path] is listing.files[-1]:
                return path
        taken = {file.path.stem for file in self.sent}
        return listing.folder / (
            next(name for name in new_names(listing.stem, way, today) if name not in taken) + suffix
        )

    def write(self, listing: Listing, rows: set[int], path: Path, way: Way) -> File:
        if listing.files and not way.keeps_earlier:
            self.remove(listing.files[-1])
        shown = listing.rows.loc[sorted(rows)]
        write_rows(path, shown.drop(columns=list(self.optional if listing.is_second else ())), way.container)
        file = File(listing, path, sha256_file(path), shown, way.container, len(shown) == len(listing.rows))
        self.present[path] = file
        self.sent.append(file)
        listing.files.append(file)
        return file

    def note_release(self, inputs: list[Entry]) -> None:
        self.released |= {used["sha256"] for used in inputs if not used.get("is_held")}
        self.released -= {used["sha256"] for used in inputs if used.get("is_held")}
        for file in self.present.values():
            file.is_released = file.sha256 in self.released
            if file.is_released and file is file.listing.files[-1]:
                file.listing.unrecorded.clear()
