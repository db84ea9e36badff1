"""Someone who keeps a table and sends it as files. `says` is what they mean, however the files came."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from pathlib import Path

import pandas as pd

from plumbline.workspace import Workspace
from simulator.files import NEWS, RECENT, SAME, WHOLE, Way, original_name
from simulator.folder import File, Folder, Listing
from simulator.worlds.world import Table

COMPLETE, ADDITIONS = "complete", "additions"
REPLACES, ADDS, PREFER = "replaces_file", "adds_file", "prefer_file"


class Sender:
    def __init__(self, table: Table, workspace: Workspace, habit: Way) -> None:
        self.table, self.habit = table, habit
        self.folder = Folder(workspace.inbox / table.feed / table.sender, table.optional)
        self.says = table.rows.iloc[:0].astype(dict.fromkeys(table.figures, float))
        self.sent: set[int] = set()  # every row that has been sent, even if it was deleted since
        self.listings: list[Listing] = []
        self.current: Listing | None = None  # the one that new rows are appended to
        self.tick, self.today = -1, date.min
        self.released_on = date.min  # the as-of date of the last release
        self.declared: str | None = None  # what its layout says of its deliveries
        self.decided: list[tuple[File, str]] = []  # each reading that the operator has given of a file
        self.preferred: dict[str, File] = {}  # by the id of the decision
        self.upheld: set[int] = set()  # the rows whose corrections the operator has said are not undone
        self.is_plain = True  # No delivery so far could be read in two ways.

    def __str__(self) -> str:
        return f"{self.table.feed}/{self.table.sender}"

    @property
    def answers(self) -> dict[str, str]:
        """The last reading, by the stem of the files' names. One lapses if its file goes before a release has used it."""
        return {file.listing.stem: action for file, action in self.decided if self.folder.is_known(file)}

    def say(self, rows: Iterable[int]) -> None:
        """Makes these rows the true ones."""
        true = self.table.rows.loc[sorted(rows)].astype(dict.fromkeys(self.table.figures, float))
        self.says = pd.concat([self.says.drop(true.index, errors="ignore"), true]).sort_index()
        self.sent |= set(true.index)

    def outdated(self, rows: pd.DataFrame) -> set[int]:
        """Those of these rows whose figures have been corrected since."""
        was = rows.loc[rows.index.intersection(self.says.index), list(self.table.figures)]
        return set(was.index[(was.fillna(0) != self.says.loc[was.index, was.columns].fillna(0)).any(axis=1)])

    def wrong_rows(self) -> list[int]:
        """Those that are mistyped, missing or called off."""
        true = self.table.rows.loc[sorted(self.sent)]
        is_misplaced = true.index.isin(self.says.index) == true.is_false
        return sorted({*true.index[is_misplaced], *self.outdated(true[~true.is_false])})

    def days(self, rows: Iterable[int]) -> list[date]:
        return sorted(self.table.rows[self.table.dated_by][list(rows)]) if self.table.dated_by else []

    def _have_passed(self, left_out: set[int], shown: set[int]) -> bool:
        """Whether the rows are history that a rolling file no longer reaches."""
        days = self.days(left_out)
        return not left_out or (bool(days) and days[-1] <= min([self.today, *self.days(shown)]))

    def _hides(self, dropped: set[int], shown: set[int], before: File, path: Path) -> bool:
        """Whether a file that deletes rows looks just like a sound one: new rows under a new name, or later dates."""
        if not dropped or self.declared:
            return False
        if original_name(path) != original_name(before.path) and not shown & set(before.rows.index):
            return True
        days = self.days(shown)
        earlier = [day for day in self.days(dropped) if not days or day < days[0]]
        return any(day <= self.today or not self.table.is_announced for day in earlier)

    def _shown(self, listing: Listing, way: Way, news: set[int], before_stays: bool) -> set[int]:
        whole, before = set(listing.rows.index), listing.files[-1]
        had = set(before.rows.index) & whole
        if self.declared == COMPLETE or way.length == WHOLE or listing.unrecorded - set(before.rows.index):
            return whole
        if listing.unrecorded or not before_stays or not (days := self.days(had)):
            return had | news
        if way.length == NEWS:
            return news
        start = min(days[len(days) // 3], self.today)
        return news | {row for row in had if self.table.rows[self.table.dated_by][row] >= start}

    def _is_plain(self, file: File, before: File | None, edited: set[int]) -> bool:
        """Whether it is new rows, later dates, a correction of released rows, or a small edit saved over its file."""
        shown, others = set(file.rows.index), [one for one in self.folder.holding(edited) if one is not file]
        if before is None:
            # A browser's copy is no new name, so it may call off what the list of that name has announced.
            namesakes = [one for one in self.folder.sent if original_name(one.path) == original_name(file.path)]
            announced = {row for one in namesakes if self.table.is_announced for row in one.rows.index}
            is_news = not file.listing.is_second and self._have_passed(announced - shown, shown)
            return is_news and all(one.is_released for one in others)
        had = set(before.rows.index)
        if not edited:
            # A list that loses an event before any release has reached its day may have called it off.
            is_early = self.table.is_announced and any(day > self.released_on for day in self.days(had - shown))
            return self._have_passed(had - shown, shown) and not (is_early and had & shown)
        if self.declared == COMPLETE:
            return all(one.is_released and one.listing is file.listing for one in others)
        is_saved_over = all(one.path == file.path and one.container == file.container for one in (before, *others))
        return is_saved_over and 2 * len(had & shown - edited) > len(had)

    def send(self, listing: Listing, way: Way, news: Iterable[int] = (), dropped: Iterable[int] = ()) -> str:
        """Writes the listing's next file, with what the data now say of `news` and without `dropped`."""
        news, dropped, before = set(news), set(dropped), listing.files[-1] if listing.files else None
        edited = dropped | {row for one in self.folder.holding(news) for row in news & set(one.rows.index)}
        listing.gone, listing.unrecorded = listing.gone - news | dropped, listing.unrecorded - news | dropped
        path = self.folder.place_for(listing, way, self.today)
        # A file of little but old figures would be a correction to anyone who read it.
        if 2 * len(stale := self.outdated(listing.rows) - news) >= len(listing.rows):
            news, edited = news | stale, edited | stale
        kept = listing.rows.drop(list(news | dropped), errors="ignore")
        listing.rows = pd.concat([kept, self.says.loc[sorted(news)]]).sort_index()
        shown, to_tell = set(listing.rows.index), None
        if before:
            stays = before.is_released or (way.keeps_earlier and path != before.path)
            part, answer = self._shown(listing, way, news, stays), self.answers.get(listing.stem)
            goes_back_on_answer = bool(listing.unrecorded) and answer == ADDS
            if not (goes_back_on_answer or self._hides(listing.unrecorded, part, before, path)):
                shown = part
            elif goes_back_on_answer or self._hides(listing.unrecorded, shown, before, path):
                to_tell = REPLACES
            # The question was asked once, so a list that now does undo the correction looks like the last one.
            if (undone := news & self.upheld) and shown - news:
                listing.unrecorded |= undone
                shown, to_tell = set(listing.rows.index), REPLACES
        self.upheld -= news
        file = self.folder.write(listing, shown, path, way)
        is_plain = self._is_plain(file, before, edited)
        # An answer also settles later guesses, so the operator speaks up when the sender changes its ways.
        if self.answers.get(listing.stem) == REPLACES and not (
            is_plain or listing.unrecorded or (before and file.is_whole)
        ):
            to_tell = ADDS
        file.to_tell, file.deletes, self.is_plain = to_tell, set(listing.unrecorded), self.is_plain and is_plain
        beside = f", beside {before.path.name}" if before and self.folder.has(before) else ""
        return f"{file} ({len(shown)} of {len(listing.rows)} rows, as {way.container}{beside})"

    def note_answer(self, file: File, action: str) -> list[str]:
        """An answer covers the whole file and those that came since. Of rows that they deleted, `adds` is not true."""
        self.decided.append((file, action))
        self.upheld |= self.outdated(file.rows) if action == ADDS else set()
        since = self.folder.sent[self.folder.sent.index(file) :] if action == ADDS else []
        deleting = [one for one in since if one.listing.stem == file.listing.stem and one.deletes & one.listing.gone]
        for one in deleting:
            one.listing.unrecorded |= one.deletes & one.listing.gone
        sent = []
        for listing in dict.fromkeys(one.listing for one in deleting if one.listing in self.listings):
            if not (listing.files[-1].is_whole and self.folder.has(listing.files[-1])):
                sent.append(self.set_straight(listing))
            listing.files[-1].to_tell = REPLACES
        return sent

    def decide_again(self, lapsed: File) -> None:
        """A file that was said to replace others has gone, so the same is said of the one that took its place."""
        if (last := lapsed.listing.files[-1]).is_whole and lapsed.listing.unrecorded:
            last.to_tell = REPLACES

    def start(self, stem: str, rows: pd.DataFrame | None = None) -> Listing:
        self.listings.append(Listing(self.folder.path, stem, self.says.iloc[:0] if rows is None else rows))
        return self.listings[-1]

    def stands_apart(self, way: Way) -> bool:
        """Whether news that is sent in this way makes a list of its own."""
        return way.length == NEWS and way.name != SAME and self.declared != COMPLETE

    def append(self, rows: Iterable[int], way: Way) -> str:
        if self.current is None or self.stands_apart(way):
            self.current = self.start(self.table.feed)
        return self.send(self.current, way, rows)

    def deliver(self, tick: int, newcomers: set[str]) -> str | None:
        rows, is_later, self.tick = self.table.rows, tick > self.tick, max(tick, self.tick)
        due = (rows.tick <= self.tick) & rows.newcomer.isin(["", *newcomers]) & ~rows.is_false
        new = set(rows.index[due]) - self.sent
        # An agent who sends only the news sends an empty list when there is none.
        if not new and not (is_later and self.table.is_announced and self.habit.length == NEWS):
            return None
        self.say(new)
        return self.append(new, self.habit)

    def amend(self, way: Way, changed: Iterable[int] = (), dropped: Iterable[int] = ()) -> str:
        """Sends what the data now say of `changed`, and deletes `dropped` from every list that has them."""
        changed, dropped, files = set(changed), set(dropped), []
        self.says = self.says.drop(list(dropped))
        if not dropped and self.stands_apart(way):
            return f"in {self.send(self.start('corrections'), way, changed)}"
        own = [listing for listing in self.listings if not listing.is_second]
        homeless = changed.difference(*(set(listing.rows.index) | listing.gone for listing in own))
        for listing in self.listings:
            had = set(listing.rows.index)
            news = set() if listing.is_second else changed & (had | listing.gone)
            if dropped & had and not listing.is_second:
                news, homeless = news | homeless, set()
            if news or dropped & had:
                files.append(self.send(listing, way, news, dropped & had))
        return f"in {' and '.join([*files, *([self.append(homeless, way)] if homeless else [])])}"

    def repack(self, listing: Listing, way: Way) -> str:
        return self.send(listing, replace(way, length=WHOLE if listing.files[-1].is_whole else RECENT))

    def set_straight(self, listing: Listing) -> str:
        """Leaves one file of the listing in the inbox, which is whole and up to date."""
        for file in listing.files:
            self.folder.remove(file)
        return self.send(listing, Way(listing.files[-1].container), self.outdated(listing.rows))
