"""Compares a new file with the rows that are still in use from the files that it may replace."""

from plumbline.reading.feeds import Feed
from plumbline.run.editions.rulebook import rule
from plumbline.run.editions.terms import Limits
from plumbline.sql import Connection, scalar


def stage_arrivals(connection: Connection, feed: Feed, file_ids: list[int]) -> None:
    """The table `sent`: the rows of all the feed's files that arrived together."""
    connection.execute(rule("comparison/sent_rows", feed=feed, file_ids=file_ids))


def compare(connection: Connection, feed: Feed, limits: Limits, arrived: tuple[str, ...]) -> None:
    """Makes the table `verdicts`, with a row for each earlier row that a new file bears on.

    All of an arrival's files are compared at once, as a vendor's thousands of files come together.
    """
    earlier_ids = scalar(connection, "select list(file_id) from pairs")
    if scalar(connection, "select count(distinct (series_id, edition_id)) > count(distinct series_id) from pairs"):
        connection.execute(rule("comparison/next_edition", feed=feed, earlier_ids=earlier_ids))
    has_spares = scalar(connection, "select bool_or(is_spare) from pairs")
    sources = scalar(connection, "select count(distinct source) from known_files where is_new")
    verdicts = rule(
        "comparison/verdicts",
        feed=feed,
        limits=limits,
        arrived=arrived,
        earlier_ids=earlier_ids,
        has_spares=has_spares,
        has_other_sources=limits.rows_arrive and sources > 1,
    )
    connection.execute("create temp table fallen (row_id bigint, key_hash ubigint, turn bigint)")
    connection.execute(verdicts)
    while limits.rows_arrive and scalar(connection, rule("comparison/fallen_rows")):
        connection.execute(verdicts)


def add_copies(connection: Connection, feed: Feed, stamp: str, share: float) -> None:
    """Adds to `verdicts` the other files' copies of the rows that are left out."""
    ((first, last, count),) = connection.execute(rule("copies/dates_left_out")).fetchall()
    if count:
        others = scalar(connection, rule("copies/files_with_copies"), [last, first]) or []
        connection.execute(
            rule("copies/copied_rows", feed=feed, stamp=stamp, share=share, others=others, first=first, last=last)
        )


def compare_unordered(
    connection: Connection, feed: Feed, stamp: str, share: float, said: dict[str, str], after: str
) -> None:
    """Compares the files that came together in no order. `said` has what the user has said of each, by its reading."""
    if chosen := scalar(connection, rule("unordered/unordered_files", feed=feed)):
        connection.execute(
            rule("unordered/unordered_rows", feed=feed, stamp=stamp, share=share, said=said, chosen=chosen, after=after)
        )
