"""Compares a file with the rows that are still in use from the files it was saved over."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

from plumbline.reading.feeds import Feed
from plumbline.sql import Connection, identifier, insert


@dataclass(frozen=True)
class Limits:
    edition_repeated_share: float
    edition_nearby_days: float


@dataclass(frozen=True)
class Pair:
    """An earlier file, and the one that has now been saved over it or over its successors."""

    file_id: int
    series_id: int  # the newest of the files that were editions of it. Each such series is judged by itself
    edition_id: int
    is_last: bool  # whether the edition was saved straight over it


def keyed_rows(feed: Feed, chosen: str) -> str:
    rule = feed.edition
    return f"""
        select
            row_id, file_id, problem is null as is_sound, ({rule.date})::date as date,
            hash({rule.key}) as key_hash,
            hash({rule.likeness or "0"}) as likeness_hash,
            hash({", ".join(identifier(column.name) for column in feed.columns)}) as row_hash
        from raw.{feed.name} where {chosen}"""


def in_files(file_ids: Iterable[int]) -> str:
    return f"file_id in ({', '.join(map(str, file_ids))})"


def stage_arrivals(connection: Connection, feed: Feed, file_ids: list[int]) -> None:
    """The table `sent`: the rows of all the feed's files that arrived together."""
    connection.execute(f"create or replace temp table sent as {keyed_rows(feed, in_files(file_ids))}")


def _keep_likeliest_editions(connection: Connection, earlier: str) -> None:
    """Two files that were once called the same can be saved together. Each series goes to the one that repeats more of it."""
    connection.execute(
        f"""delete from pairs where (series_id, edition_id) not in (
            with repeats as (
                select pairs.series_id, pairs.edition_id, count(*) as row_count
                from ({earlier}) as earlier
                join pairs using (file_id)
                semi join sent on pairs.edition_id = sent.file_id and earlier.key_hash = sent.key_hash
                group by all
            )

            select (series_id, arg_max(edition_id, (coalesce(row_count, 0), edition_id)))
            from pairs left join repeats using (series_id, edition_id)
            group by series_id
        )"""
    )


def compare(connection: Connection, feed: Feed, pairs: list[Pair], limits: Limits) -> None:
    """Makes the table `verdicts`, with a row for each earlier row that an edition bears on.

    All of an arrival's editions are compared at once, as a vendor's thousands of files come together.
    """
    rule, most = feed.edition, limits.edition_repeated_share
    connection.execute(
        "create or replace temp table pairs (file_id bigint, series_id bigint, edition_id bigint, is_last boolean)"
    )
    insert(connection, "pairs", [asdict(pair) for pair in pairs])
    live = f"""{in_files(pair.file_id for pair in pairs)}
        and row_id not in (select row_id from raw.dropped_rows where is_superseded)"""
    if len({pair.file_id for pair in pairs}) < len(pairs):
        _keep_likeliest_editions(connection, keyed_rows(feed, live))
    is_nearby = f"and abs(earlier.date - new.date) <= {limits.edition_nearby_days}" if rule.are_events else ""
    connection.execute(
        f"""create or replace temp table verdicts as
        with editions as materialized (
            select file_id as edition_id, min(date) as own_first, max(date) as own_last from sent group by all
        ),

        earlier as materialized (
            select
                keyed.*, pairs.series_id, pairs.edition_id, pairs.is_last,
                -- A row that went to another file, as when one is split or paged, is not left out.
                key_hash in (select key_hash from sent) as is_repeated,
                row_hash in (select row_hash from sent) as is_unchanged
            from ({keyed_rows(feed, live)}) as keyed
            join pairs using (file_id)
            join editions using (edition_id)
            -- What older editions have outside its dates is no concern of this one.
            where pairs.is_last or coalesce(keyed.date between own_first and own_last, true)
        ),

        new_rows as (
            from sent anti join earlier
                on sent.file_id = earlier.edition_id and sent.key_hash = earlier.key_hash and earlier.is_sound
            where {rule.likeness is not None}
        ),

        -- The same row under a corrected key.
        moved as (
            select row_id from earlier
            semi join new_rows as new
                on earlier.edition_id = new.file_id and earlier.likeness_hash = new.likeness_hash {is_nearby}
            where is_sound and not is_repeated
        ),

        compared as materialized (
            select *, row_id in (from moved) as is_moved, last_day(date) as month from earlier
        ),

        months as (
            select series_id, edition_id, month, count(*) as month_rows, min(date) as first_day, max(date) as last_day,
                avg((is_repeated or is_moved)::integer) >= {most} as is_mostly_repeated
            from compared where is_sound group by all
        ),

        -- A few strays do not stretch the dates that an edition covers. A list of events runs to its last one.
        spans as (
            select
                series_id,
                greatest(any_value(own_first), min(first_day)) as first_day,
                {"any_value(own_last)" if rule.are_events else "least(any_value(own_last), max(last_day))"} as last_day
            from months join editions using (edition_id) where is_mostly_repeated group by all
        ),

        placed as (
            select compared.*, spans.last_day,
                spans.series_id is not null and coalesce(date between spans.first_day and spans.last_day, date is null)
                    as is_covered
            from compared left join spans using (series_id)
        ),

        judged as (
            select
                series_id,
                count(*) filter (is_covered) as covered_rows,
                count(*) filter (is_covered and (is_repeated or is_moved)) > {most} * covered_rows as is_edition,
                count(*) filter (is_moved) > {most} * count(*) filter (not is_repeated) as is_redated
            from placed where is_sound group by all
        )

        select
            placed.row_id, placed.series_id, placed.edition_id, placed.key_hash,
            placed.date, covered_rows, month_rows, is_moved, is_edition,
            is_edition and is_covered as is_replaced,
            is_replaced and ((is_repeated and is_unchanged) or not is_sound) as is_merged,
            is_replaced and is_repeated and not is_merged as is_changed,
            (is_replaced and not is_merged)
                or (is_moved and is_last and {"true" if rule.are_events else "is_redated"}) as is_superseded,
            case
                when is_replaced or is_repeated or not is_sound or not is_last or not {rule.are_events} then null
                when is_moved then 'moved'
                when is_edition and date > placed.last_day then 'after_its_end'
                when is_edition then 'before_its_start'
            end as doubt
        from placed
        join judged using (series_id)
        left join months on placed.series_id = months.series_id and placed.month is not distinct from months.month
        where is_merged or is_superseded or doubt is not null"""
    )
