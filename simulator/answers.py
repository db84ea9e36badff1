"""How a truthful operator answers the question of what a file means: by asking its sender."""

import re
import shlex
from dataclasses import dataclass

from simulator.folder import File
from simulator.sender import ADDS, PREFER, REPLACES, Sender


@dataclass(frozen=True)
class Reading:
    """One of the commands that a hold offers."""

    arguments: tuple[str, ...]
    sender: Sender
    file: File
    earlier: File | None
    undone: File | None  # the file whose figures it is said to undo, if it does not only leave out rows
    shown: File | None  # the file whose rows the hold shows
    is_the_older: bool  # The rows that it is said to leave out are those of a file that was sent after it.

    @property
    def action(self) -> str:
        return self.arguments[0]


def _named(sender: Sender, text: str, but: File | None = None) -> File | None:
    """The last file with that hash, or with that name in audit.input_files."""
    for file in reversed(sender.folder.sent):
        is_named = file.sha256.startswith(text.split(":")[0]) or text.split(" [")[0] == f"{sender.table.feed}/{file}"
        if is_named and file is not but and sender.folder.is_known(file):
            return file
    return None


def offered(message: str, remedy: str, senders: list[Sender]) -> list[Reading]:
    readings = []
    for command in re.findall(rf"plumbline decide ((?:{REPLACES}|{ADDS}|{PREFER}) .*?) --reason", remedy):
        words = tuple(shlex.split(command))
        for sender in senders:
            if file := _named(sender, words[1]):
                earlier = _named(sender, words[words.index("--value") + 1], file) if "--value" in words else None
                shown = re.search(r" (?:rows?|takes the place) of (.*?)(, such as|, and leaves out|: )", message)
                other = _named(sender, shown[1], file) if shown else None
                is_the_older = bool(other) and other in sender.folder.sent[sender.folder.sent.index(file) :]
                undone = (other or file) if " undoes " in message else None
                readings.append(Reading(words, sender, file, earlier, undone, other, is_the_older))
    return readings


def _loses_nothing(reading: Reading) -> bool:
    """Whether the file has all the true rows that the command would have it replace."""
    sender, file, words = reading.sender, reading.file, reading.arguments
    if file.is_whole or "--from-period" not in words:
        return file.is_whole
    before = file.listing.files[: file.listing.files.index(file)]
    missing = {row for one in before for row in one.rows.index} & set(sender.says.index) - set(file.rows.index)
    return all(str(day) < words[words.index("--from-period") + 1] for day in sender.days(missing))


def _is_true(reading: Reading, earlier: File | None) -> bool:
    sender, file = reading.sender, reading.file
    if reading.action == PREFER:
        return not sender.outdated(file.rows)
    if reading.is_the_older:
        return reading.action == ADDS
    # The hold shows the rows, so those that went to another list and were deleted there count too.
    had = file.listing.gone.union(*(one.rows.index for one in file.listing.files))
    deleted = had - set(sender.says.index) - set(file.rows.index)
    if reading.undone:
        wrong = sender.outdated(reading.undone.rows) & set(file.rows.index)
        deleted |= wrong.union(*(sender.outdated(one.rows) for one in file.listing.files)) - sender.outdated(file.rows)
    # That a row was deleted from this list is no reason to drop the rows of another, which never had it.
    is_foreign = reading.shown and reading.shown.listing is not file.listing and not reading.undone
    if about := earlier or (reading.shown if is_foreign else None):
        deleted &= set(about.rows.index)
    if reading.action == ADDS:
        return not deleted
    return bool(deleted) and _loses_nothing(reading) and (earlier is None or earlier.listing.stem == file.listing.stem)


def true_reading(readings: list[Reading]) -> Reading | None:
    """None if each would be partly false, as for two files that are each right about some rows."""
    earlier = next((reading.earlier for reading in readings if reading.earlier), None)
    true = [reading for reading in readings if _is_true(reading, earlier)]
    return max(true, key=lambda reading: reading.sender.folder.sent.index(reading.file), default=None)


def replaced_by(sender: Sender, file: File) -> list[File]:
    """Under each name, the last of the listing's files that has a row which this one deletes or undoes."""
    holding = [one for one in sender.folder.holding(file.listing.unrecorded) if one is not file]
    return list({one.path: one for one in holding if one.listing is file.listing}.values())
