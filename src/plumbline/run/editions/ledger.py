"""What has been settled in the warehouse, as one step for each arrival of a feed's files, and how to undo a step."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby

from plumbline.hashing import sha256_value
from plumbline.inputs import Input
from plumbline.reading.feeds import Feed
from plumbline.run.editions.comparison import Limits, Pair, compare, stage_arrivals
from plumbline.run.editions.terms import Withdrawals
from plumbline.sql import Connection, Row, insert, rows, scalar

TABLES = ("raw.settlements", "raw.editions", "raw.dropped_rows", "raw.merged_rows")


@dataclass(frozen=True)
class Step:
    """The files of one feed that a build first released from, or that none has yet."""

    arrivals: list[Input]
    saved_over: dict[str, list[Input]]  # for an arrival's key, the earlier files of its series, oldest first
    stamp: str  # changes with anything that the step's result depends on

    def involved(self) -> list[Input]:
        return [*self.arrivals, *(files[-1] for files in self.saved_over.values())]


def plan_steps(inputs: list[Input], limits: Limits, withdrawn: Withdrawals) -> list[Step]:
    """From the feed's first edition on. Before that there is nothing to settle."""

    def arrival(used: Input) -> float:
        return used.first_used or float("inf")

    steps: list[Step] = []
    named: dict[str, list[Input]] = defaultdict(list)
    series_of: dict[str, str] = {}
    for _, together in groupby(sorted(inputs, key=lambda used: (arrival(used), used.key)), arrival):
        arrivals = list(together)
        for used in arrivals:
            for series in sorted({series_of[name] for name in used.replaces if name in series_of} - {used.series}):
                named[used.series] = sorted([*named[used.series], *named.pop(series, [])], key=arrival)
        saved_over = {used.key: list(named[used.series]) for used in arrivals if named[used.series]}
        if steps or saved_over:
            seen = [[used.reading, *(one.reading for one in saved_over.get(used.key, [])[-1:])] for used in arrivals]
            seen += [
                withdrawn.members(one.sha256) for used in arrivals for one in (*saved_over.get(used.key, []), used)
            ]
            seen += [list(used.replaces) for used in arrivals]
            steps.append(Step(arrivals, saved_over, sha256_value([steps[-1].stamp if steps else limits, seen])))
        for used in arrivals:
            named[used.series].append(used)
            series_of[used.name] = used.series
    return steps


def rewind(connection: Connection, feed: str, steps: list[Step], loaded: set[str]) -> int | None:
    """Undoes what no longer stands, and gives back how many steps do. None if the feed must be read again for that.

    Only the newest step keeps the rows that it merged, which is enough for a file that is saved again before a release.
    """
    done = rows(connection, "from raw.settlements where feed = ? order by step", [feed])
    standing = 0
    for was, step in zip(done, steps, strict=False):
        if was["stamp"] != step.stamp or any(used.reading not in loaded for used in step.involved()):
            break
        standing += 1
    if standing == len(done):
        return standing
    if standing < len(done) - 1 or not done[-1]["can_undo"]:
        return None
    connection.begin()
    connection.execute(f"insert into raw.{feed} by name from raw.shelved_{feed}")
    connection.execute(
        "update raw.dropped_rows set returned_in = null where feed = ? and returned_in = ?", [feed, standing]
    )
    clear(connection, feed, standing)
    connection.commit()
    return standing


def clear(connection: Connection, feed: str, from_step: int = 0) -> None:
    for table in TABLES:
        connection.execute(f"delete from {table} where feed = ? and step >= ?", [feed, from_step])


def _newest_editions(connection: Connection, feed: Feed) -> dict[int, int]:
    """For each file that has had an edition, the newest."""
    newest: dict[int, int] = {}
    query = "select file_id, edition_id from raw.editions where feed = ? order by step desc"
    for file_id, edition_id in connection.execute(query, [feed.name]).fetchall():
        newest[file_id] = newest.get(edition_id) or edition_id
    return newest


def _merge(connection: Connection, feed: Feed, row_ids: str) -> None:
    """These rows are the same as later ones, which now stand for them."""
    connection.execute(f"insert into raw.shelved_{feed.name} from raw.{feed.name} where row_id in ({row_ids})")
    connection.execute(f"delete from raw.{feed.name} where row_id in ({row_ids})")


def _bring_back(connection: Connection, feed: Feed, number: int) -> None:
    """A row that an edition dropped stays out until a later file has it again."""
    own = f"feed = '{feed.name}' and not is_changed"
    connection.execute(
        f"update raw.dropped_rows set returned_in = {number} "
        f"where {own} and returned_in is null and key_hash in (select key_hash from sent)"
    )
    _merge(
        connection,
        feed,
        f"select row_id from raw.dropped_rows where {own} and returned_in = {number} and is_superseded",
    )


def settle(
    connection: Connection,
    feed: Feed,
    number: int,
    step: Step,
    parts: dict[str, list[Row]],
    limits: Limits,
    withdrawn: Withdrawals,
) -> None:
    """`parts` has the tables of each file that has been read, by its reading. A faulty or withdrawn one is left out."""

    def sound(used: Input) -> dict[str, int]:
        return {
            part["part"]: part["file_id"]
            for part in parts[used.reading]
            if not part["problem"] and not withdrawn.covers(used.sha256, part["part"])
        }

    stamp = f"'{feed.name}' as feed, {number} as step"
    connection.begin()
    connection.execute(f"create or replace table raw.shelved_{feed.name} as from raw.{feed.name} limit 0")
    connection.execute("update raw.settlements set can_undo = false where feed = ? and can_undo", [feed.name])
    has_dropped = scalar(
        connection, "select exists (from raw.dropped_rows where feed = ? and returned_in is null)", [feed.name]
    )
    arrived = [file_id for used in step.arrivals for file_id in sound(used).values()]
    if arrived and (step.saved_over or has_dropped):
        stage_arrivals(connection, feed, arrived)
        _bring_back(connection, feed, number)
    newest = _newest_editions(connection, feed)
    pairs: list[Pair] = []
    for used in step.arrivals:
        before = [sound(one) for one in step.saved_over.get(used.key, [])]
        for part, edition in sound(used).items():
            earlier = [file_ids[part] for file_ids in before if part in file_ids]
            pairs += [Pair(one, newest.get(one, one), edition, one == earlier[-1]) for one in earlier]
    if pairs:
        compare(connection, feed, pairs, limits)
        connection.execute(
            f"""insert into raw.editions by name
            select distinct {stamp}, series_id as file_id, edition_id from verdicts where is_edition;
            insert into raw.dropped_rows by name
            select {stamp}, * exclude (series_id, is_edition, is_replaced, is_merged) from verdicts where not is_merged"""
        )
        _merge(connection, feed, "select row_id from verdicts where is_merged")
    connection.execute(
        f"insert into raw.merged_rows by name select {stamp}, file_id, count(*) as row_count "
        f"from raw.shelved_{feed.name} group by file_id"
    )
    entry = {"feed": feed.name, "step": number, "stamp": step.stamp, "can_undo": True}
    insert(connection, "raw.settlements", [entry])
    connection.execute(
        "".join(f"drop table if exists temp.{name}; " for name in ("sent", "pairs", "verdicts")) + "commit"
    )
