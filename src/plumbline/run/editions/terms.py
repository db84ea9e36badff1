"""What settling needs before any model has run: its limits, the decisions about files, and when each file came."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from hashlib import md5

from plumbline.inputs import UNRELEASED, Input
from plumbline.reading.feeds import feeds
from plumbline.record.methodology import seed
from plumbline.record.release import Release
from plumbline.run.editions.rulebook import rule
from plumbline.sql import Connection, rows


@dataclass(frozen=True)
class Limits:
    edition_repeated_share: float
    edition_nearby_days: float
    rows_arrive: bool = True  # false in the replay of a release from when a file's rows all arrived with it


def limits_in_force(connection: Connection, variables: Mapping[str, object]) -> Limits:
    """As in stg_parameters, which reports a value that is not allowed."""
    found = [
        *seed("shared_parameters"),
        *rows(connection, "from raw.kept_parameters order by build_number"),
        *rows(connection, "from raw.parameter_overrides"),
        *({"name": name, "value": value} for name, value in variables.items() if value is not None),
    ]
    values = {}
    for row in found:
        with suppress(ValueError):
            if 0 <= (number := float(str(row["value"]))) < float("inf"):
                values[row["name"]] = number
    return Limits(values["edition_repeated_share"], values["edition_nearby_days"])


def with_arrival_dates(
    connection: Connection, inputs: list[Input], releases: list[Release], as_of: date
) -> list[Input]:
    """A list of events came after the last release that used its feed, and by the day of the first that used it."""
    days = dict(connection.execute("select release_id, as_of::varchar from record.releases").fetchall())
    own_days = {release.build_number: days[release.release_id] for release in releases}

    def dated(used: Input) -> Input:
        if used.arrived or not feeds()[used.feed].edition.are_events:
            return used
        before = (
            one
            for one in releases
            if since.get((one.family, used.feed), used.arrival) <= one.build_number < used.arrival
        )
        after = max((days[release.release_id] for release in before), default=date.min.isoformat())
        return replace(used, arrived=(after, own_days.get(used.arrival, as_of.isoformat())))

    since = {
        (release.family, entry["feed"]): release.build_number
        for release in reversed(releases)
        for entry in release.input_changes.added
    }
    return list(map(dated, inputs))


@dataclass(frozen=True)
class Withdrawals:
    subjects: list[tuple[str, str]]  # the start of a file's hash, and the id of one member or else nothing

    def members(self, sha256: str) -> list[str]:
        return sorted(member for start, member in self.subjects if sha256.startswith(start))

    def covers(self, sha256: str, part: str | None = None) -> bool:
        member = md5(part.encode(), usedforsecurity=False).hexdigest()[:6] if part is not None else ""
        return bool({"", member} & set(self.members(sha256)))


@dataclass(frozen=True)
class Answer:
    """A decision that a file replaces what came before it, or only adds to that."""

    subject: str  # the start of its hash
    reading: str  # "replaces" or "adds"
    earlier: str | None  # the name or hash of the file that is meant, if it is not left to be found
    from_day: str | None  # rows before it are not replaced
    arrival: int  # of the decision's own file

    def repeats(self, other: "Answer") -> bool:
        return (self.reading, self.earlier, self.from_day) == (other.reading, other.earlier, other.from_day)

    def names(self, used: Input) -> bool:
        text = self.earlier or ""
        names = {form for name in (used.name, used.first_name) for form in (name, name.partition("/")[2])}
        start = text.lower().partition(":")[0]
        return bool({text, text.partition(" [")[0]} & names) or (len(start) >= 8 and used.sha256.startswith(start))


@dataclass(frozen=True)
class Rulings:
    withdrawn: Withdrawals
    answers: list[Answer]  # oldest first

    def by_subject(self, inputs: list[Input]) -> dict[str, list[Answer]]:
        """The same bytes can arrive again, as an empty list does. A decision is about the last time before it.

        If that has been given this very answer already, the question was about an earlier time.
        """
        found: dict[str, list[Answer]] = defaultdict(list)
        for answer in self.answers:
            named = sorted(
                (used for used in inputs if used.sha256.startswith(answer.subject)), key=lambda used: used.arrival
            )
            before = [used for used in named if used.arrival <= answer.arrival]
            unanswered = [used for used in before if not any(map(answer.repeats, found[used.key][-1:]))]
            for used in unanswered[-1:] or before[-1:] or named[:1]:
                found[used.key].append(answer)
        return found


def rulings(connection: Connection, as_of: date) -> Rulings:
    found = rows(connection, rule("files/decisions_in_force"), [as_of])
    return Rulings(
        Withdrawals([(row["start"], row["member"]) for row in found if row["action"] == "withdraw_file"]),
        [
            Answer(
                row["start"],
                row["action"].removesuffix("_file"),
                row["value"],
                row["from_day"],
                row["first_used"] or UNRELEASED,
            )
            for row in found
            if row["action"] in ("replaces_file", "adds_file")
        ],
    )
