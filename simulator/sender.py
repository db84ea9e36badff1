"""Someone who keeps a table and sends it as files. `says` is what their data now say, however the files came."""

import zipfile
from collections.abc import Iterable
from datetime import date
from pathlib import Path

import pandas as pd

from plumbline.hashing import sha256_file
from plumbline.record.input_lists import Entry
from plumbline.workspace import Workspace
from simulator.worlds.world import Table

HABITS = ("a new file", "saved over the last", "a rolling file", "new rows under the old name")
OURS = ["tick", "newcomer", "is_false"]
NOMINAL_FACTOR = 0.1  # a sale's price that is scaled by less may become nominal


def write_rows(path: Path, rows: pd.DataFrame) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = rows.drop(columns=OURS).to_csv(index=False)
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr(zipfile.ZipInfo("data.csv"), text)
    else:
        path.write_text(text)


class Sender:
    def __init__(self, table: Table, workspace: Workspace, habit: str) -> None:
        self.table, self.habit = table, habit
        self.folder = workspace.inbox / table.feed / table.sender
        self.says = table.rows.iloc[:0].astype(dict.fromkeys(table.figures, float))
        self.sent: set[int] = set()  # every row that has been sent, even if it was deleted since
        self.files: dict[str, list[int]] = {}  # the rows of each file in the inbox
        self.newest: str | None = None
        self.file_count, self.tick = 0, -1
        self.edited: set[str] = set()  # the files that have had more than one edition
        self.pruned: set[str] = set()  # the files in which a row has been deleted or made unusable
        self.copied: set[int] = set()  # rows that two files have held, so that taking them out of one says nothing
        self.released: set[str] = set()  # the hashes of the files that a release has used, and not just held
        self.recorded: dict[str, set[str]] = {}  # the lines of the file that a release last used under each name
        self.formerly: dict[str, str] = {}  # for a file that has been renamed since then, its name then

    def __str__(self) -> str:
        return f"{self.table.feed}/{self.table.sender}"

    def write(self, name: str, rows: Iterable[int]) -> None:
        if name in self.files:
            self.edited.add(name)
        self.files[name] = sorted(rows)
        write_rows(self.folder / name, self.says.loc[self.files[name]])

    def new_name(self, suffix: str = ".csv") -> str:
        self.file_count += 1
        return f"part-{self.file_count}{suffix}"

    def write_new(self, rows: Iterable[int]) -> str:
        self.write(name := self.new_name(), rows)
        return name

    def remove(self, name: str) -> list[int]:
        (self.folder / name).unlink()
        self.newest = None if name == self.newest else self.newest
        self.formerly.pop(name, None)
        return self.files.pop(name)

    def rename(self, name: str, new: str) -> None:
        """If the new name's suffix differs, the file is zipped or unzipped too."""
        (self.folder / name).rename(self.folder / new)
        self.files[new], self.formerly[new] = self.files.pop(name), self.formerly.pop(name, name)
        self.newest = new if name == self.newest else self.newest
        for names in (self.edited, self.pruned):
            names |= {new} if name in names else set()
        if Path(new).suffix != Path(name).suffix:
            self.write(new, self.files[new])

    def _lines(self, name: str) -> set[str]:
        return set(
            self.says.loc[self.files[name]].drop(columns=[*OURS, "note"], errors="ignore").to_csv().splitlines()[1:]
        )

    def keep_telling_names(self) -> None:
        """As the manual asks: a renamed file gets its old name back if most of its rows have changed too."""
        for name, old in list(self.formerly.items()):
            now, was = self._lines(name), self.recorded.get(old, set())
            if name != old and was and 2 * len(now & was) <= max(len(now), len(was)):
                self.rename(name, old)

    def note_release(self, inputs: list[Entry]) -> None:
        self.released |= {used["sha256"] for used in inputs if not used.get("is_held")}
        self.released -= {used["sha256"] for used in inputs if used.get("is_held")}
        for name in filter(self.is_released, self.files):
            self.recorded[name] = self._lines(name)
            self.formerly.pop(name, None)

    def is_released(self, name: str) -> bool:
        """Only then may its rows leave the inbox."""
        return sha256_file(self.folder / name) in self.released

    def say(self, rows: Iterable[int]) -> None:
        """Makes these rows the true ones."""
        true = self.table.rows.loc[sorted(rows)].astype(dict.fromkeys(self.table.figures, float))
        self.says = pd.concat([self.says.drop(true.index, errors="ignore"), true]).sort_index()
        self.sent |= set(true.index)

    def deliver(self, tick: int, newcomers: set[str], with_false: bool, published_to: date | None) -> None:
        rows, self.tick = self.table.rows, max(tick, self.tick)
        due = (rows.tick <= self.tick) & rows.newcomer.isin(["", *newcomers]) & (with_false | ~rows.is_false)
        if not (new := sorted(set(rows.index[due]) - self.sent)):
            return
        self.say(new)
        if self.newest is None or self.habit == "a new file":
            self.newest = self.write_new(new)
            return
        kept, dated_by = self.files[self.newest], self.table.dated_by
        if dated_by and published_to and kept and self.habit != "saved over the last" and self.is_released(self.newest):
            days = self.says[dated_by][kept]
            if self.habit == "a rolling file":
                kept = list(days.index[days >= min(days.sort_values().iloc[len(kept) // 3], published_to)])
            elif days.max() <= published_to:
                kept = []
        self.write(self.newest, [*kept, *new])

    def holding(self, row: int) -> list[str]:
        return [name for name, rows in self.files.items() if row in rows]

    def resend(self, rows: list[int], apart: bool = False) -> str:
        """Sends what the data now say of these rows. Gives back how."""
        names = sorted({name for row in rows for name in self.holding(row)})
        homeless = [row for row in rows if not self.holding(row)]
        if apart and all(map(self.is_released, names)):
            names, homeless = [], rows
        for name in names:
            self.write(name, self.files[name])
        if homeless:
            self.copied |= set(homeless)
            names.append(self.write_new(homeless))
        return f"in {' and '.join(names)}"

    def has_one_copy(self, row: int) -> bool:
        """Whether what is done to it in its file is all that the data say of it."""
        return len(self.holding(row)) == 1 and row not in self.copied

    def can_delete(self, row: int) -> bool:
        """Whether taking it out of its file is plainly a deletion, and not a file that starts later or ends sooner."""
        names = self.holding(row)
        if not self.has_one_copy(row) or len(self.files[names[0]]) < 8:
            return False
        if not self.table.dated_by:
            return False
        days = self.says[self.table.dated_by]
        others = days[self.files[names[0]]].drop(row)
        return others.min() <= days[row] <= others.max()

    def delete(self, row: int) -> str:
        (name,) = self.holding(row)
        self.write(name, set(self.files[name]) - {row})
        self.says = self.says.drop(row)
        self.pruned.add(name)
        return name

    def scale(self, row: int, figure: str, factor: float) -> str | None:
        """Gives back how the row was sent, or None if the data would then say two things of it."""
        # Such a row may be set aside, and then it does not replace another file's. So it is like a deletion.
        if factor <= 0 or (figure == "sale_price" and factor < NOMINAL_FACTOR):
            if not self.has_one_copy(row):
                return None
            self.pruned.update(self.holding(row))
        self.says.loc[[row], figure] *= factor
        return self.resend([row])

    def wrong_rows(self) -> list[int]:
        """Those that are mistyped, missing or called off."""
        true = self.table.rows.loc[sorted(self.sent)]
        said = self.says.reindex(true.index)
        is_wrong = true.index.isin(self.says.index) == true.is_false
        for figure in self.table.figures:
            is_wrong |= (said[figure] != true[figure]) & true[figure].notna() & ~true.is_false
        return list(true.index[is_wrong])
