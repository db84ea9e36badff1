"""Finds the new files that are released ones under another name, so that a rename or a zip hides no correction."""

from collections import defaultdict
from dataclasses import replace

from plumbline.inputs import Input
from plumbline.reading.feeds import Feed, feeds
from plumbline.run.editions.rulebook import rule
from plumbline.run.editions.terms import Limits
from plumbline.sql import Connection, Row, rows


def _likely_pairs(connection: Connection, feed: Feed, gone: list[Row], new: list[Row], share: float) -> list[Row]:
    """For each file that has gone, the new one that is most like it, if any is alike enough."""
    gone_ids, new_ids = ([part["file_id"] for part in parts] for parts in (gone, new))
    return rows(connection, rule("files/renamed_files", feed=feed, gone_ids=gone_ids, new_ids=new_ids, share=share))


def find_renamed(connection: Connection, inputs: list[Input], limits: Limits) -> list[Input]:
    """The unreleased files that take another's place, each marked with the names that it replaces.

    A release records those marks, so a later build or a replay need not know what was in the inbox.
    """
    by_reading = {used.reading: used for used in inputs}
    present = {used.name for used in inputs if used.in_inbox}
    gone, new = defaultdict(list), defaultdict(list)
    for part in rows(connection, "from raw.files anti join raw.editions using (file_id) where problem is null"):
        if (used := by_reading.get(part["reading"])) and used.feed != "decisions":
            if used.first_used is None and not used.folder:
                new[used.feed].append(part)
            elif used.first_used and used.name not in present:
                gone[used.feed].append(part)
    replaced: dict[str, list[Input]] = defaultdict(list)
    for feed in gone.keys() & new.keys():
        for pair in _likely_pairs(connection, feeds()[feed], gone[feed], new[feed], limits.edition_repeated_share):
            replaced[pair["new"]].append(by_reading[pair["gone"]])
    return [
        replace(
            by_reading[reading],
            saved_as=by_reading[reading].saved_as or max((used.first_used, used.series) for used in earlier)[1],
            replaces=tuple(sorted({*by_reading[reading].replaces, *(used.name for used in earlier)})),
        )
        for reading, earlier in replaced.items()
    ]


def with_departures(inputs: list[Input]) -> list[Input]:
    """Marks a complete source's new delivery with the files of the last one that have left the inbox."""
    marked = {used.key: used for used in inputs}
    present = {used.name for used in inputs if used.in_inbox}
    new = {
        used.folder: used for used in sorted(inputs, key=lambda used: used.name) if used.folder and not used.first_used
    }
    for folder, used in new.items():
        earlier = [one for one in inputs if one.first_used and one.is_in(folder)]
        gone = {one.name for one in earlier} - present - {name for one in earlier for name in one.replaces}
        marked[used.key] = replace(used, replaces=tuple(sorted(gone)))
    return list(marked.values())
