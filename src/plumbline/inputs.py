"""The input files in use: those in the inbox, and those that a release used and the archive keeps."""

import json
import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import duckdb

from plumbline.errors import InputError
from plumbline.hashing import sha256_file, sha256_value
from plumbline.project import PACKAGE_DIR
from plumbline.reading.feeds import feeds
from plumbline.reading.layouts.layout import Layout, layout_file, lookup_files, read_layout
from plumbline.reading.limits import MAX_FILE_BYTES, require_size
from plumbline.reading.names import (
    in_counting_order,
    is_named_before,
    is_partition,
    is_skipped,
    original_of,
    source_of,
    ticker_in,
)
from plumbline.reading.reader import Source
from plumbline.reading.tables.partitions import Partition, is_parquet, partition_in
from plumbline.record.release import Release, ever_used
from plumbline.workspace import Workspace

UNRELEASED = 2**31 - 1  # later than any build


@dataclass(frozen=True)
class LookupFile:
    name: str
    sha256: str
    path: Path


@dataclass(frozen=True)
class Input:
    feed: str
    name: str
    sha256: str
    path: Path
    layout: dict[str, Any] = field(default_factory=dict)
    in_inbox: bool = True
    first_used: int | None = None  # the number of the first build that released from it
    reaches: dict[str, str | None] = field(default_factory=dict)  # by part, as first released
    problem: str | None = None
    lookups: tuple[LookupFile, ...] = ()
    saved_as: str | None = None  # shared by the files that were saved over one another, whatever they are called now
    replaces: tuple[str, ...] = ()  # the other names of files that it counts as saved over
    came_as: str | None = None  # its name when it arrived, if it has been renamed since
    folder: str | None = None  # what its layout covers, if that says that each delivery is complete
    copies: tuple[str, ...] = ()  # its other names in the inbox
    arrived: tuple[str, ...] = ()  # the as-of dates between which it came, for a list of events
    again: int = 0  # how many times it arrived before, and was replaced
    partition: Partition = ()  # the columns that its folders give it
    keyed_by_bytes: bool = False  # it was first released without those, and keeps the key that it had

    def source(self) -> Source:
        lookups = tuple((file.name, file.path) for file in self.lookups)
        return Source(
            feeds()[self.feed], self.key, self.name, self.path, Layout(**self.layout), lookups, self.partition
        )

    @cached_property
    def key(self) -> str:
        return sha256_value([self.content, self.again]) if self.again else self.content

    @cached_property
    def content(self) -> str:
        """A file sent twice is one input, unless its name or its folders say whose rows it holds."""
        ticker = ticker_in(self.name) if feeds()[self.feed].named_for_ticker else ""
        return sha256_value([self.feed, self.sha256, ticker, *(() if self.keyed_by_bytes else self.partition)])

    @cached_property
    def reading(self) -> str:
        """Changes whenever the file would be read differently."""
        lookups = [file.sha256 for file in self.lookups]
        return sha256_value([self.key, self.layout, lookups, self.partition, self.problem, _reader_version(self.feed)])

    @property
    def series(self) -> str:
        return self.saved_as or self.name

    @property
    def first_name(self) -> str:
        return self.came_as or self.name

    @property
    def arrival(self) -> int:
        return self.first_used or UNRELEASED

    def is_in(self, folder: str) -> bool:
        """Whether it was delivered to that complete source. A folder inside that has its own layout is another."""
        if self.folder:
            return self.folder == folder
        parent = self.first_name.rpartition("/")[0]
        return folder in (self.first_name, parent) or (parent.startswith(f"{folder}/") and not self.layout)


@cache
def _reader_version(feed: str) -> str:
    code = (path for folder in ("reading", "run/editions") for path in (PACKAGE_DIR / folder).rglob("*.py"))
    return sha256_value([repr(feeds()[feed]), _hashing(), *map(sha256_file, sorted(code))])


@cache
def _hashing() -> list[object]:
    """Settled editions keep DuckDB's hashes of their rows' keys, which another build of DuckDB may compute otherwise."""
    probe = "select hash('a', repeat('b', 20), 1, 1::bigint, 1.5::double, date '2000-01-01', true, null, ['c'])"
    with duckdb.connect(config={"threads": 1}) as connection:
        return [duckdb.__version__, connection.execute(probe).fetchall()]


def data_files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise error

    for parent, folders, names in os.walk(folder, followlinks=True, onerror=refuse):
        folders[:] = sorted(name for name in folders if is_partition(name) or not is_skipped(name))
        yield from (Path(parent, name) for name in sorted(names) if not is_skipped(name))


def _from_feed(workspace: Workspace, feed: str, digest: Callable[[Path], str]) -> list[Input]:
    def name_of(path: Path) -> str:
        return os.fsencode(os.path.relpath(path, workspace.inbox).replace(os.sep, "/")).decode(errors="replace")

    top, layouts = workspace.inbox / feed, cache(read_layout)
    files, lookups = [], set()
    for path in data_files(top) if top.is_dir() else ():
        found = Input(feed, name_of(path), sha256_value(name_of(path)), path)
        try:
            require_size(path.stat().st_size, MAX_FILE_BYTES)
            found = replace(found, sha256=digest(path))
            layout = layouts(chosen) if (chosen := layout_file(path, top)) else {}
            beside = tuple(LookupFile(name_of(file), digest(file), file) for file in lookup_files(layout, path))
            lookups |= {file.name for file in beside}
            if chosen and layout.get("delivery") == "complete":
                found = replace(found, folder=name_of(chosen.parent if chosen.stem == "layout" else path))
            if (partition := partition_in(path.relative_to(top).parent.parts)) and is_parquet(path):
                found = replace(found, partition=partition)
            files.append(replace(found, layout=layout, lookups=beside))
        except InputError as error:
            files.append(replace(found, problem=error.about(found.name)))
        except OSError as error:
            files.append(
                replace(found, problem=f"{found.name}: it cannot be opened ({error.strerror}). Check its permissions.")
            )
    return [found for found in files if found.name not in lookups]


def _from_manifest(workspace: Workspace, inputs: Iterable[dict[str, Any]]) -> Iterator[Input]:
    for used in inputs:
        yield Input(
            used["feed"],
            used["name"],
            used["sha256"],
            workspace.archive / used["sha256"],
            used["layout"],
            in_inbox=False,
            first_used=used["first_used"],
            reaches={part["part"]: part["reaches"] for part in used["parts"]},
            lookups=tuple(
                LookupFile(**file, path=workspace.archive / file["sha256"]) for file in used.get("lookups", ())
            ),
            saved_as=used.get("saved_as", used["name"]),
            replaces=tuple(used.get("replaces", ())),
            came_as=used.get("came_as"),
            folder=used.get("folder"),
            copies=tuple(used.get("copies", ())),
            arrived=tuple(used.get("arrived", ())),
            again=used.get("again", 0),
            partition=tuple(sorted(used.get("partition", {}).items())),
            keyed_by_bytes=used.get("keyed_by_bytes", False),
        )


def _archived(workspace: Workspace, releases: list[Release]) -> dict[str, Input]:
    """Each file as the last release knew it, but with the name under which it arrived."""
    found: dict[str, Input] = {}
    for used in _from_manifest(workspace, (used for used in ever_used(releases) if not used.get("is_held"))):
        earlier = found.get(used.key)
        is_renamed = earlier and earlier.first_used == used.first_used and earlier.first_name != used.first_name
        found[used.key] = replace(used, came_as=earlier.first_name) if earlier and is_renamed else used
    return found


def _last_named(in_order: list[Input]) -> dict[str, Input]:
    """The last file to arrive under each name."""
    return {name: used for used in in_order for name in (used.name, *used.replaces)}


class _Arrivals:
    """What has come so far, to tell a file that was renamed or copied from one that its source has sent again."""

    def __init__(self, released: list[Input], in_inbox: dict[str, Input]) -> None:
        self.known = {used.content: used for used in released}
        self.present = set(in_inbox)
        self.last_named = _last_named(released)
        self.last_delivered = {used.folder: used.arrival for used in released if used.folder}
        self.unreleased = {found.name for key, found in in_inbox.items() if key not in self.known}
        self.by_source: dict[str, list[Input]] = defaultdict(list)
        for key, one in (in_inbox | self.known).items():
            self.by_source[source_of(one.first_name)].append(replace(one, name=in_inbox.get(key, one).name))

    def _follows_another(self, name: str, used: Input) -> bool:
        """Whether the name may be that of its source's newest delivery, with a different one in between."""
        is_moved_aside = used.name in self.unreleased and original_of(name) != original_of(used.name)
        if is_moved_aside:
            return False
        is_own = source_of(name) == source_of(used.first_name)
        since = [
            one
            for one in self.by_source[source_of(name)]
            if one.content != used.content and one.arrival >= used.arrival
            if one.arrival > used.arrival or not (is_own and is_named_before(one.first_name, used.first_name))
        ]
        # A later delivery may have come with it, but cannot have been released before it.
        later = [one for one in since if is_named_before(name, one.name)]
        return len(later) < len(since) and not any(one.first_used for one in later)

    def _is_saved_over(self, name: str, found: Input, used: Input) -> bool:
        """Whether it has taken the place of another file. Files whose names all move up by one have not."""
        other = self.last_named.get(name)
        if other is None or other.content in self.present:
            return False
        return other.arrival >= used.arrival or used.name in (found.name, *found.copies)

    def new_name(self, found: Input, used: Input) -> str | None:
        """A source may go back to an earlier list, which then turns up under a name that it has not had."""
        had = {Path(name).name for name in (used.name, *used.copies)}
        names = [name for name in (found.name, *found.copies) if Path(name).name not in had]
        if found.folder:
            return names[0] if names and self.last_delivered.get(found.folder, 0) > used.arrival else None
        anew = [name for name in names if self._is_saved_over(name, found, used) or self._follows_another(name, used)]
        return max(anew, key=in_counting_order, default=None)


def _saved_over(found: Input, last_named: dict[str, Input]) -> Input:
    """New bytes follow the released file of their name, and those that their copies were saved over."""
    if found.name not in last_named:
        return found
    series = last_named[found.name].series
    others = (name for name in found.copies if name in last_named and last_named[name].series != series)
    return replace(found, saved_as=series, replaces=tuple(others))


def _placed(found: Input, arrivals: _Arrivals) -> Input:
    last_named = arrivals.last_named
    if not (used := arrivals.known.get(found.content)):
        return _saved_over(found, last_named)
    # A lookup file that a release used stays in use when it leaves the inbox, like any other.
    found = replace(found, lookups=found.lookups or (used.lookups if "lookup" in found.layout else ()))
    if name := arrivals.new_name(found, used):
        others = tuple(other for other in (found.name, *found.copies) if other != name)
        saved_as = last_named[name].saved_as if name in last_named and not found.folder else None
        return replace(found, name=name, copies=others, again=used.again + 1, saved_as=saved_as)
    # An old file that was saved over arrives anew if it is put back, under that name or another.
    for name in (found.name, used.name):
        if (later := last_named.get(name)) and later.arrival > used.arrival:
            return replace(found, again=used.again + 1, saved_as=later.saved_as if name == found.name else None)
    is_read_alike = used.layout | {"delivery": None} == found.layout | {"delivery": None}
    return replace(
        found,
        first_used=used.first_used,
        reaches=used.reaches if is_read_alike else {},
        saved_as=used.saved_as,
        replaces=used.replaces,
        came_as=used.first_name,
        arrived=used.arrived,
        again=used.again,
    )


def find_inputs(
    workspace: Workspace,
    releases: list[Release],
    digest: Callable[[Path], str],
    only: str | None = None,
    others: Iterable[Input] = (),
) -> list[Input]:
    """`others` count as if they were in the inbox."""
    if workspace.replay_manifest.exists():
        return list(_from_manifest(workspace, json.loads(workspace.replay_manifest.read_bytes())["inputs"]))
    archived = _archived(workspace, releases)
    in_order = sorted(archived.values(), key=lambda used: used.arrival)
    last_named = _last_named(in_order)
    known = {used.content: used for used in in_order}
    in_inbox = [found for feed in ([only] if only else feeds()) for found in _from_feed(workspace, feed, digest)]
    by_bytes = {(used.name, used.sha256) for used in in_order if used.keyed_by_bytes or not used.partition}
    in_inbox = [
        replace(found, keyed_by_bytes=True) if found.partition and (found.name, found.sha256) in by_bytes else found
        for found in in_inbox
    ]
    in_inbox += others
    current: dict[str, Input] = {}

    def is_spare(found: Input) -> bool:
        """Of a file's copies, one under a name that the last release knew stands for it."""
        return known[found.key].name != found.name if found.key in known else found.name not in last_named

    for found in sorted(in_inbox, key=is_spare):
        if not (twin := current.get(found.key)):
            current[found.key] = found
        elif twin.layout != found.layout:
            problem = f"{found.name}: it is a copy of {twin.name} under another layout. Remove one of them."
            current[found.key] = replace(twin, problem=problem)
        else:
            current[found.key] = replace(twin, copies=(*twin.copies, found.name))
    arrivals = _Arrivals(in_order, current)
    placed = (_placed(found, arrivals) for found in current.values())
    return [used for used in (archived | {used.key: used for used in placed}).values() if only in (None, used.feed)]


def stray_entries(workspace: Workspace) -> list[str]:
    """What lies in the inbox outside every feed's folder."""
    entries = sorted(workspace.inbox.iterdir())
    return [
        entry.name for entry in entries if not is_skipped(entry.name) and not (entry.name in feeds() and entry.is_dir())
    ]


def inbox_listing(workspace: Workspace) -> dict[str, tuple[int, int]]:
    """The size and time of each file, by its name. What cannot be listed is reported when it is read."""
    listing = {}
    with suppress(OSError):
        for path in data_files(workspace.inbox):
            with suppress(OSError):
                listing[path.relative_to(workspace.inbox).as_posix()] = (path.stat().st_size, path.stat().st_mtime_ns)
    return listing
