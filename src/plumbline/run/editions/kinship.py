"""Pairs each new file with the earlier ones that it may replace, and notes what the user has said of each pair."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import pairwise

from plumbline.inputs import Input
from plumbline.reading.feeds import Feed
from plumbline.reading.names import in_counting_order, is_dated, is_named_before, original_of, source_of
from plumbline.run.editions.rulebook import rule
from plumbline.run.editions.steps import Step
from plumbline.run.editions.terms import Limits, Rulings
from plumbline.sql import Connection, Row, insert, rows

PAIRS = """file_id bigint, series_id bigint, edition_id bigint, is_last boolean, kinship varchar,
    declared varchar, is_answered boolean, from_day date, habit varchar, is_next boolean, is_spare boolean default false"""
TURNS = "reading varchar, turn integer, is_dated boolean, bare_name varchar, reach_in_turn varchar"


@dataclass(frozen=True)
class Pair:
    """A table of an earlier file, and one of the new file that may take its place."""

    file_id: int
    series_id: int  # the newest of the files that were editions of it. Each such series is judged by itself
    edition_id: int
    is_last: bool  # whether the new file comes straight after it
    # saved_over; renamed, if it has left the inbox; copy, if its name or most of its rows say so; alike, if its rows
    # do in part; or sibling, if only its name is like the new one's
    kinship: str
    declared: str | None  # "replaces" or "adds", by a layout or a decision
    is_answered: bool  # by a decision
    from_day: str | None
    habit: str | None  # the last answer for these two sources, which settles guesses alone
    is_next: bool  # whether it is known to be a later download of the same register of sales


class Kin:
    def __init__(
        self,
        connection: Connection,
        feed: Feed,
        step: Step,
        parts: dict[str, list[Row]],
        limits: Limits,
        ruled: Rulings,
    ) -> None:
        self.connection, self.feed, self.step, self.parts = connection, feed, step, parts
        self.limits, self.withdrawn = limits, ruled.withdrawn
        self.paired: set[tuple[str, str]] = set()
        self.in_turn = sorted(step.arrivals, key=self._turn)

    @cached_property
    def newest(self) -> dict[int, int]:
        """For each file that has had an edition, the newest."""
        newest: dict[int, int] = {}
        query = "select file_id, edition_id from raw.editions where feed = ? order by step desc"
        for file_id, edition_id in self.connection.execute(query, [self.feed.name]).fetchall():
            newest[file_id] = newest.get(edition_id) or edition_id
        return newest

    @cached_property
    def habits(self) -> dict[tuple[str, str], str]:
        """The last answer for each two sources, unless another of that time, or about one of these files, goes against it."""
        found = rows(self.connection, rule("files/standing_answers"), [self.feed.name])
        last = {(row["source"], row["earlier_source"]): row["answer"] for row in found}
        now: dict[str, set[str]] = defaultdict(set)
        for used in self.step.arrivals:
            now[source_of(used.first_name)] |= {answer.reading for answer, _ in self.step.answers.get(used.key, [])}
        return {sources: answer for sources, answer in last.items() if now[sources[0]] <= {answer}}

    def tables(self, used: Input) -> dict[str, Row]:
        """A faulty or withdrawn one is left out."""
        return {
            part["part"]: part
            for part in self.parts[used.reading]
            if not part["problem"] and not self.withdrawn.covers(used.sha256, part["part"])
        }

    def _reach(self, used: Input) -> str:
        return max((str(part["last_day"] or "") for part in self.tables(used).values()), default="")

    def _is_next(self, used: Input, earlier: Input) -> bool:
        return (
            self.feed.edition.are_sales
            and not used.again
            and source_of(used.first_name) == source_of(earlier.first_name)
            and self._reach(earlier) <= self._reach(used)
            and (earlier.arrival < used.arrival or self._reach(earlier) < self._reach(used))
        )

    def _reach_in_turn(self, used: Input) -> str:
        """A list of events can lose its last one, and be the later."""
        return "" if self.feed.edition.are_events else self._reach(used)

    def _turn(self, used: Input) -> tuple[object, ...]:
        """The likely order of files that arrive together."""
        names_another = any(one and one.arrival == used.arrival for _, one in self.step.answers.get(used.key, []))
        return names_another, self._reach_in_turn(used), in_counting_order(used.first_name), used.key

    def turns(self) -> list[Row]:
        return [
            {
                "reading": used.reading,
                "turn": turn,
                "is_dated": is_dated(used.first_name),
                "bare_name": "".join(in_counting_order(used.first_name)),
                "reach_in_turn": self._reach_in_turn(used),
            }
            for turn, used in enumerate(self.in_turn)
        ]

    def _is_later(self, used: Input, earlier: Input) -> bool:
        """To know that later files replace earlier ones is no help unless it is known which is the later."""
        return (
            earlier.arrival < used.arrival
            or self._reach_in_turn(earlier) < self._reach_in_turn(used)
            or is_named_before(earlier.first_name, used.first_name)
        )

    def _habit(self, used: Input, earlier: Input) -> str | None:
        habit = self.habits.get((source_of(used.first_name), source_of(earlier.first_name)))
        return habit if habit == "adds" or self._is_later(used, earlier) else None

    def _terms(self, used: Input, earlier: Input, kinship: str) -> tuple[str | None, bool, str | None, str | None]:
        for answer, named in reversed(self.step.answers.get(used.key, [])):
            if named is None or named.key == earlier.key:
                # Of a file that is only like it, the answer is about the rows in doubt and no others.
                if named is None and kinship in ("alike", "sibling"):
                    return None, True, None, answer.reading
                return answer.reading, True, answer.from_day, None
        if used.layout.get("delivery") == "additions":
            return "adds", False, None, None
        is_complete = used.folder and earlier.is_in(used.folder)
        is_namesake = original_of(used.first_name) == original_of(earlier.first_name)
        if is_complete and self._is_later(used, earlier) and (earlier.arrival < used.arrival or is_namesake):
            return "replaces", False, None, None
        return None, False, None, self._habit(used, earlier)

    def _pairs(self, used: Input, files: list[Input], kinship: str, last: set[str]) -> Iterator[Pair]:
        """A table goes with the new one of its name, or else with whichever of those of new names repeats most of it."""
        own, found = self.tables(used), [(one, self.tables(one)) for one in files]
        self.paired |= {(used.key, one.key) for one in files}
        last_with = {name: one.key for one, tables in found for name in tables}
        newcomers = [table for name, table in own.items() if name not in found[-1][1]] or list(own.values())[:1]
        by_place = defaultdict(list)
        for table in newcomers:
            by_place[table["first_place"], table["last_place"]].append(table)
        named = {
            self.newest.get(table["file_id"], table["file_id"]): own[name]
            for _, tables in found
            for name, table in tables.items()
            if name in own
        }
        for one, tables in found:
            is_renamed = one.name in used.replaces and original_of(one.name) != original_of(used.first_name)
            own_kinship = "renamed" if kinship == "saved_over" and is_renamed else kinship
            terms = (*self._terms(used, one, kinship), kinship != "saved_over" and self._is_next(used, one))
            for name, table in tables.items():
                series: int = self.newest.get(table["file_id"]) or table["file_id"]
                if name in own:
                    editions = [own[name]]
                elif not self.limits.rows_arrive:
                    editions = []
                else:
                    same_place = by_place.get((table["first_place"], table["last_place"]))
                    editions = [named[series]] if series in named else same_place or newcomers
                is_last = one.key in last or (name in own and last_with[name] == one.key)
                for edition in editions:
                    yield Pair(table["file_id"], series, edition["file_id"], is_last, own_kinship, *terms)

    def _add(self, pairs: Iterator[Pair]) -> None:
        insert(self.connection, "pairs", [asdict(pair) for pair in pairs])

    def _single(self, used: Input, earlier: Input, kinship: str) -> Iterator[Pair]:
        if (used.key, earlier.key) not in self.paired:
            yield from self._pairs(used, [earlier], kinship, {earlier.key})

    def _may_be_copy(self, used: Input, earlier: Input) -> bool:
        """Browsers also number the downloads of other years and other places."""

        def meet(first: str, last: str) -> bool:
            spans = [
                [table[end] for table in self.tables(one).values() for end in (first, last) if table[end] is not None]
                for one in (used, earlier)
            ]
            return not all(spans) or max(map(min, spans)) <= min(map(max, spans))

        return self.feed.edition.are_events or (meet("first_day", "last_day") and meet("first_place", "last_place"))

    def by_name(self) -> list[Pair]:
        """The pairs that names, layouts and decisions make."""
        step, pairs = self.step, list[Pair]()
        for used in step.arrivals:
            said = [*step.outdated.get(used.key, []), *(one for _, one in step.answers.get(used.key, []) if one)]
            if files := step.saved_over.get(used.key):
                last = {one.key for one in (files[-1], *said)} if self.limits.rows_arrive else set()
                pairs += self._pairs(used, files, "saved_over", last)
            pairs += (pair for one in said for pair in self._single(used, one, "copy"))
        if self.limits.rows_arrive:
            namesakes = defaultdict(list)
            for used in self.in_turn:
                namesakes[original_of(used.first_name)].append(used)
            copies = [(step.copied[used.key], used) for used in step.arrivals if used.key in step.copied]
            copies += [pair for files in namesakes.values() for pair in pairwise(files)]
            for earlier, used in copies:
                if used.layout.get("delivery") != "additions" and self._may_be_copy(used, earlier):
                    pairs += self._single(used, earlier, "copy")
        return pairs

    def _newly_named(self) -> dict[str, Input]:
        return {
            used.reading: used
            for used in self.step.arrivals
            if used.key not in self.step.saved_over and used.layout.get("delivery") != "additions"
        }

    def by_rows(self, inputs: dict[str, Input], stamp: str) -> None:
        """A file that repeats another in its folder may be the next download of it, if it has a new name or that source's."""
        most, newly_named = self.limits.edition_repeated_share, self._newly_named()
        follows: dict[str, int] = {}
        for counts in rows(self.connection, "from shared_counts order by all"):
            used, earlier = inputs[counts["reading"]], inputs[counts["earlier"]]
            source, earlier_source = source_of(used.first_name), source_of(earlier.first_name)
            is_own, is_beside = source == earlier_source, source.rpartition("/")[0] == earlier_source.rpartition("/")[0]
            if used.layout.get("delivery") == "additions" or not (
                is_own or (is_beside and used.reading in newly_named)
            ):
                continue
            is_whole = counts["shared"] > most * max(counts["earlier_size"], counts["within"])
            is_part = counts["unchanged"] > max(1, most * counts["earlier_within"], most * counts["within"])
            # A list of events can be so short that one repeated row is all that shows it to be the same list.
            is_alike = is_own if self.feed.edition.are_events else is_part
            if counts["unchanged"] and is_whole and (is_own or self.feed.edition.are_events):
                # A file that has a forerunner of its own says nothing of what another has outside its dates.
                self._add(self._single(used, earlier, "copy" if used.reading in newly_named else "alike"))
                if is_own and self.feed.edition.are_events and (used.reading in newly_named or used.replaces):
                    follows[used.reading] = max(earlier.arrival, follows.get(used.reading, 0))
            elif counts["unchanged"] and (is_whole or is_alike):
                self._add(self._single(used, earlier, "alike"))
            if is_own and counts["shared"] == counts["earlier_size"]:
                self.connection.execute(
                    f"insert into raw.copies by name select {stamp}, file_id from known_files where reading = ?",
                    [earlier.reading],
                )
        for reading, since in follows.items():
            for news in self._news_between(inputs[reading], since):
                self._add(self._single(inputs[reading], inputs[news], "alike"))

    def _news_between(self, used: Input, since: int) -> list[str]:
        """The short lists that its source sent since its last full one. A full list that lacks them may call them off."""
        query = rule("files/short_lists_between")
        found = self.connection.execute(query, [used.reading, since, self.limits.edition_repeated_share])
        return [reading for (reading,) in found.fetchall()]

    def siblings(self, files: str, inputs: dict[str, Input]) -> list[tuple[Input, Input]]:
        """Earlier lists of the same source with events that were still to come, which a new list may have moved."""
        newly_named = self._newly_named()
        if not (self.feed.edition.are_events and self.limits.rows_arrive and newly_named):
            return []
        query = rule("files/sibling_lists", files=files, limits=self.limits)
        found = self.connection.execute(query, [self.arrived[0]])
        return [(inputs[new], inputs[old]) for new, old in found.fetchall() if new in newly_named]

    def add_siblings(self, siblings: list[tuple[Input, Input]]) -> None:
        self._add(pair for used, earlier in siblings for pair in self._single(used, earlier, "sibling"))

    @property
    def arrived(self) -> tuple[str, ...]:
        """The as-of dates between which these files came. If they are not known, every day has passed."""
        return max(used.arrived for used in self.step.arrivals) or ("infinity", "infinity")

    def for_copies(self) -> list[Row]:
        """What is said, for each new file, of other files' copies of the rows that it leaves out."""
        return [
            {"edition_id": table["file_id"], "answer": answer.reading}
            for used in self.step.arrivals
            for answer in [answer for answer, named in self.step.answers.get(used.key, []) if not named][-1:]
            for table in self.tables(used).values()
        ]

    def answered(self) -> dict[str, str]:
        """What a decision, or a layout for additions, says of each new file, by its reading."""
        found = {used.reading: "adds" for used in self.step.arrivals if used.layout.get("delivery") == "additions"}
        return found | {
            used.reading: answer.reading
            for used in self.step.arrivals
            for answer, named in self.step.answers.get(used.key, [])
            if not named
        }

    def returned(self) -> list[str]:
        """The readings of the files whose bytes have come before."""
        return [used.reading for used in self.step.arrivals if used.again]

    def of_own_source(self) -> dict[str, str]:
        """Whether each new file overrules its own source's earlier ones. A declared source's last word always does."""
        found = self.answered()
        for used in self.step.arrivals:
            source = source_of(used.first_name)
            if used.layout.get("delivery") or (
                used.reading not in found and self.habits.get((source, source)) == "replaces"
            ):
                found[used.reading] = "replaces"
        return found
