"""What has been settled in the warehouse, as one step for each arrival of a feed's files, and how to undo a step."""

from dataclasses import asdict, dataclass

from plumbline.inputs import Input
from plumbline.reading.feeds import Feed
from plumbline.run.editions.comparison import add_copies, compare, compare_unordered, stage_arrivals
from plumbline.run.editions.inheritance import inherit
from plumbline.run.editions.kinship import PAIRS, TURNS, Kin
from plumbline.run.editions.overlap import Overlap, files_so_far, neighbours
from plumbline.run.editions.rulebook import rule
from plumbline.run.editions.steps import Step
from plumbline.run.editions.terms import Limits, Rulings
from plumbline.sql import Connection, Row, insert, rows, scalar

TABLES = (
    "settlements", "editions", "dropped_rows", "merged_rows", "resent_rows", "rival_rows", "inherited_columns",
    "copies", "answers",
)  # fmt: skip
SCRATCH = (
    "known_files", "turns", "sent", "pairs", "said", "verdicts", "copies", "inherited", "versions", "shared_counts", "resent",
    "between_words", "unordered", "fallen", "habits",
)  # fmt: skip


def rewind(connection: Connection, feed: str, steps: list[Step], loaded: set[str]) -> int | None:
    """Undoes what no longer stands, and gives back how many steps do. None if the feed must be read again for that.

    Only the last step that altered rows keeps them as they were, which is enough for a file that is saved again before a release.
    """
    done = rows(connection, "from raw.settlements where feed = ? order by step", [feed])
    standing = 0
    for was, step in zip(done, steps, strict=False):
        if was["stamp"] != step.stamp or any(used.reading not in loaded for used in step.involved()):
            break
        standing += 1
    if standing == len(done):
        return standing
    if not all(was["can_undo"] for was in done[standing:]):
        return None
    connection.begin()
    if any(was["alters_rows"] for was in done[standing:]):
        connection.execute(rule("ledger/restored_rows", feed=feed))
    connection.execute(
        "update raw.dropped_rows set returned_in = null where feed = ? and returned_in >= ?", [feed, standing]
    )
    clear(connection, feed, standing)
    connection.commit()
    return standing


def clear(connection: Connection, feed: str, from_step: int = 0) -> None:
    for table in TABLES:
        connection.execute(f"delete from raw.{table} where feed = ? and step >= ?", [feed, from_step])


def _merge(connection: Connection, feed: Feed, row_ids: str) -> None:
    """These rows are the same as later ones, which now stand for them."""
    connection.execute(f"insert into raw.shelved_{feed.name} from raw.{feed.name} where row_id in ({row_ids})")
    connection.execute(f"delete from raw.{feed.name} where row_id in ({row_ids})")


def _bring_back(connection: Connection, feed: Feed, number: int) -> None:
    connection.execute(rule("ledger/returned_rows", feed=feed, number=number))
    _merge(connection, feed, rule("ledger/merged_on_return", feed=feed, number=number))


def _enter_verdicts(connection: Connection, feed: Feed, stamp: str) -> None:
    connection.execute(rule("ledger/entered_verdicts", feed=feed, stamp=stamp))
    _merge(connection, feed, rule("ledger/merged_on_repeat"))


@dataclass
class Ledger:
    connection: Connection
    inputs: dict[str, Input]  # by reading
    parts: dict[str, list[Row]]  # the tables of each file that has been read, by its reading
    limits: Limits
    ruled: Rulings

    def _open(self, feed: Feed, files: str, kin: Kin) -> None:
        connection = self.connection
        for shelf in ("shelved", "unfilled"):
            connection.execute(f"create or replace table raw.{shelf}_{feed.name} as from raw.{feed.name} limit 0")
        connection.execute(
            "update raw.settlements set can_undo = false where feed = ? and alters_rows and can_undo", [feed.name]
        )
        connection.execute(
            f"""create temp table turns ({TURNS}); create temp table pairs ({PAIRS});
            create temp table said (edition_id bigint, answer varchar);
            create temp table habits (source varchar, earlier_source varchar, habit varchar)"""
        )
        insert(connection, "turns", kin.turns())
        insert(connection, "said", kin.for_copies())
        habits = [{"source": new, "earlier_source": old, "habit": habit} for (new, old), habit in kin.habits.items()]
        insert(connection, "habits", habits)
        connection.execute(
            f"""create temp table known_files as
            select files.*, coalesce(turn, -1) as turn from ({files}) as files left join turns using (reading)"""
        )

    def _meet(self, overlap: Overlap, kin: Kin) -> None:
        inherit(overlap, is_from_new=False)
        if has_met := overlap.meet():
            overlap.count_shared()
            overlap.keep_places(self.limits.edition_repeated_share, kin.of_own_source(), kin.returned())
        # Rows that were no news stay so, but whether the others agree is known only now.
        if inherit(overlap, is_from_new=True) and has_met:
            overlap.meet()
            overlap.count_shared()
        if has_met:
            kin.by_rows(self.inputs, overlap.stamp)
            if overlap.feed.edition.asks_on_conflict or overlap.feed.edition.are_sales:
                overlap.list_rivals(self.limits.edition_repeated_share)

    def settle(self, feed: Feed, number: int, step: Step) -> None:
        connection, stamp = self.connection, f"'{feed.name}' as feed, {number} as step"
        files = files_so_far(feed, step.arrivals[0].arrival, self.ruled.withdrawn)
        kin = Kin(connection, feed, step, self.parts, self.limits, self.ruled)
        arrived = [table["file_id"] for used in step.arrivals for table in kin.tables(used).values()]
        near = neighbours(connection, feed, files) if self.limits.rows_arrive else []
        near = near if any(row["is_foreign"] or row["has_other_columns"] for row in near) or step.saved_over else []
        siblings, pairs = kin.siblings(files, self.inputs), kin.by_name()
        query = "select exists (from raw.dropped_rows where feed = ? and returned_in is null)"
        has_dropped, alters_rows = scalar(connection, query, [feed.name]), False
        connection.begin()
        if arrived and (pairs or near or siblings or has_dropped):
            self._open(feed, files, kin)
            insert(connection, "pairs", [asdict(pair) for pair in pairs])
            self._meet(Overlap(connection, feed, stamp, arrived, near), kin)
            kin.add_siblings(siblings)
            has_pairs = scalar(connection, "select exists (from pairs)")
            if has_pairs or has_dropped:
                stage_arrivals(connection, feed, arrived)
                _bring_back(connection, feed, number)
            if has_pairs:
                compare(connection, feed, self.limits, kin.arrived)
                if self.limits.rows_arrive:
                    add_copies(connection, feed, stamp, self.limits.edition_repeated_share)
                _enter_verdicts(connection, feed, stamp)
            if self.limits.rows_arrive and len(step.arrivals) > 1:
                compare_unordered(
                    connection, feed, stamp, self.limits.edition_repeated_share, kin.answered(), kin.arrived[0]
                )
            connection.execute(
                f"insert into raw.merged_rows by name select {stamp}, file_id, count(*) as row_count "
                f"from raw.shelved_{feed.name} group by file_id"
            )
            query = f"select exists (from raw.shelved_{feed.name}) or exists (from raw.unfilled_{feed.name})"
            alters_rows = scalar(connection, query)
            connection.execute("".join(f"drop table if exists temp.{name}; " for name in SCRATCH))
        entry = {"feed": feed.name, "step": number, "stamp": step.stamp, "can_undo": True, "alters_rows": alters_rows}
        insert(connection, "raw.settlements", [entry])
        connection.commit()
