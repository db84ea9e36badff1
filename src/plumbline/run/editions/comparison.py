"""Compares a new file with the rows that are still in use from the files that it may replace."""

from plumbline.reading.feeds import Feed
from plumbline.run.editions.rows import LIVE, in_files, keyed_rows, shown_rows, told_rows
from plumbline.run.editions.terms import Limits
from plumbline.sql import Connection, literal, scalar

# Doubts about rows whose day has passed. No answer about another delivery drops those.
PASSED = "('rolled_off', 'cut_off')"


def stage_arrivals(connection: Connection, feed: Feed, file_ids: list[int]) -> None:
    """The table `sent`: the rows of all the feed's files that arrived together."""
    connection.execute(
        f"""create or replace temp table sent as
        from ({keyed_rows(feed, in_files(file_ids))}) join (select file_id, turn from known_files) using (file_id)"""
    )


def _rank_editions(connection: Connection, earlier: str) -> None:
    """Where several new tables could follow a series, it goes to one that is said to, or else to the most alike.

    A list may have been split, so the others stay as spares, for the rows that only their dates cover.
    """
    connection.execute(
        f"""update pairs set is_spare = true where (series_id, edition_id) not in (
            with repeats as (
                select pairs.series_id, pairs.edition_id, sum(row_count) as row_count
                from (
                    select earlier.file_id, sent.file_id as edition_id, count(distinct earlier.row_id) as row_count
                    from ({earlier}) as earlier join sent using (key_hash) group by all
                )
                join pairs using (file_id, edition_id)
                group by all
            )

            select (series_id, arg_max(edition_id, (
                declared is not distinct from 'replaces', declared is not null, coalesce(row_count, 0), edition_id
            )))
            from pairs left join repeats using (series_id, edition_id)
            group by series_id
        );

        delete from pairs where is_spare and (kinship in ('alike', 'sibling') or declared is not null or not is_last)"""
    )


def _matched(feed: Feed, live: str, limits: Limits, has_spares: bool) -> str:
    """The table `compared`: each earlier row, and whether a new file has it."""
    rule = feed.edition
    is_nearby = f"and abs(earlier.date - new.date) <= {limits.edition_nearby_days}" if rule.are_events else ""
    one_pair = """and (not pairs.is_spare or keyed.date between own_first and own_last)
        qualify row_number() over (partition by keyed.row_id order by
            not pairs.is_spare and (
                declared is not null or (kinship <> 'sibling' and keyed.date between own_first and own_last)
            ) desc nulls last,
            pairs.is_spare desc, pairs.edition_id
        ) = 1"""
    return f"""
        editions as materialized (
            select file_id as edition_id, min(date) as own_first, max(date) as own_last from sent group by all
        ),

        earlier as materialized (
            select
                keyed.*, pairs.* exclude (file_id, series_id), pairs.series_id as head_id, files.saved_as,
                hash(pairs.series_id, pairs.edition_id) as series_id,
                -- A row that went to another file, as when one is split or paged, is not left out.
                coalesce(keys.turn > files.turn, false) as is_repeated,
                coalesce(copies.turn > files.turn, false) as is_unchanged
            from ({live}) as keyed
            join pairs using (file_id)
            join known_files as files using (file_id)
            left join editions using (edition_id)
            left join (select key_hash, max(turn) as turn from sent group by all) as keys using (key_hash)
            left join (select row_hash, max(turn) as turn from sent group by all) as copies using (row_hash)
            -- What older editions have outside its dates is no concern of this one.
            where (pairs.is_last or coalesce(keyed.date between own_first and own_last, editions.edition_id is not null))
                {one_pair if has_spares else ""}
        ),

        new_rows as materialized (
            from sent anti join earlier
                on sent.file_id = earlier.edition_id and sent.key_hash = earlier.key_hash and earlier.is_sound
        ),

        -- The same row under a corrected key.
        moved as (
            select row_id from earlier
            semi join new_rows as new
                on earlier.edition_id = new.file_id and earlier.likeness_hash = new.likeness_hash {is_nearby}
            where is_sound and not is_repeated and {rule.likeness is not None}
        ),

        compared as not materialized (
            select *, row_id in (from moved) as is_moved, last_day(date) as month from earlier
        )"""


def _by_rule(feed: Feed, limits: Limits) -> str:
    """The table `ruled`: whether each row's series has a new edition, and whether that covers the row's date."""
    are_events, most = feed.edition.are_events, limits.edition_repeated_share
    return f"""
        months as (
            select series_id, edition_id, month, count(*) as month_rows, min(date) as first_day, max(date) as last_day,
                count(*) filter (is_repeated or is_moved) as repeats,
                -- A month may run on from one sheet to the next.
                repeats >= {most} * month_rows
                or ({limits.rows_arrive} and sum(repeats) over sheets >= {most} * sum(month_rows) over sheets)
                    as is_mostly_repeated
            from compared where is_sound group by series_id, edition_id, month
            window sheets as (partition by edition_id, month, max(saved_as))
        ),

        -- A few strays do not stretch the dates that an edition covers. A list of events runs to its last one.
        spans as (
            select
                series_id,
                greatest(any_value(own_first), min(first_day)) as first_day,
                {"any_value(own_last)" if are_events else "least(any_value(own_last), max(last_day))"} as last_day
            from months join editions using (edition_id) where is_mostly_repeated group by all
        ),

        placed as not materialized (
            select compared.*, spans.first_day,
                spans.series_id is not null and coalesce(date between spans.first_day and spans.last_day, date is null)
                    as is_covered
            from compared left join spans using (series_id)
        ),

        judged as (
            select
                series_id,
                count(*) as all_rows,
                count(*) filter (is_covered) as covered_rows,
                count(*) filter (is_covered and (is_repeated or is_moved)) > {most} * covered_rows as is_edition,
                count(*) filter (is_moved) > {most} * count(*) filter (not is_repeated) as is_redated
            from placed where is_sound group by all
        ),

        ruled as (
            select placed.*, all_rows, covered_rows, month_rows, is_edition,
                is_sound and not is_repeated as is_left_out,
                is_edition and is_covered as is_replaced,
                is_replaced or (is_moved and is_last and {"true" if are_events else "is_redated"}) as would_drop
            from placed
            join judged using (series_id)
            left join months on placed.series_id = months.series_id and placed.month is not distinct from months.month
        )"""


def _guesses(feed: Feed, limits: Limits, arrived: tuple[str, ...]) -> str:
    """The table `guessed`: for each row that is left out, why its fate is a guess, unless the case is plain."""
    are_events, (after, by) = feed.edition.are_events, map(literal, arrived)
    return f"""
        new_days as materialized (
            select edition.file_id as edition_id, day, sum(row_count) as row_count
            from (select file_id, day, count(*) as row_count from sent where is_sound group by all)
            join known_files as own using (file_id)
            join known_files as edition on own.reading = edition.reading
                -- The other sheets or members of the file count too, if they are about the same places.
                and (own.first_place > edition.last_place or own.last_place < edition.first_place) is not true
            group by all
        ),

        old_days as (
            select series_id, edition_id, quantile_disc(day, 0.5) as old_middle, max(day) as old_last,
                count(*) as old_rows, min(day) filter (is_repeated) as first_repeat
            from earlier where is_sound and is_last group by all
        ),

        timing as (
            select
                series_id, min(day) as new_first, max(day) as new_last, first_repeat,
                coalesce(sum(row_count), 0) + 1 < {limits.edition_repeated_share} * old_rows as is_short,
                coalesce(new_last > old_last, false) as moves_on,
                -- Most of its rows are later, and it does not go over the earlier half of the old file's again.
                coalesce(
                    (moves_on or first_repeat is null)
                    and 2 * sum(row_count) filter (day > old_middle) > sum(row_count)
                    and 2 * coalesce(sum(row_count) filter (day <= old_middle), 0) < {limits.edition_repeated_share} * old_rows,
                    false
                ) as is_later,
                new_first - old_last between 1 and {limits.edition_nearby_days} as carries_on
            from old_days left join new_days using (edition_id)
            group by series_id, first_repeat, old_last, old_rows
        ),

        guessed as (
            select
                -- An earlier answer covers neither a much shorter file, which may have only the news, nor a moved event.
                ruled.* replace (
                    if(not is_answered and if(habit = 'replaces', is_short, is_moved and {are_events}), null, habit) as habit
                ),
                -- It is not known on which day between two releases a file came.
                not {are_events} or day <= {after}::date or coalesce(carries_on and day <= {by}::date, false) as has_passed,
                coalesce(day < if(is_edition, greatest(new_first, first_day), new_first), day is not null and new_first is null)
                    as is_before,
                case
                    when not is_left_out then null
                    when kinship = 'sibling' then if(is_moved and day > {after}::date, 'left_out', null)
                    when kinship = 'alike' and not {are_events} and (edition_id, place) not in (
                        select distinct (file_id, place) from sent
                    ) then null
                    when is_replaced and is_next then 'renamed'
                    when would_drop and kinship in ('copy', 'alike') then 'left_out'
                    when is_replaced then if(kinship = 'renamed', 'renamed', null)
                    when would_drop then if({are_events}, 'moved', null)
                    when not is_last or (kinship = 'alike' and not {are_events}) then null
                    when is_before and not has_passed then 'before_its_start'
                    when is_before and (moves_on or is_later) then if(is_edition and {are_events}, 'rolled_off', null)
                    when is_before then 'cut_off'
                    when has_passed and is_later and ({are_events} and day >= first_repeat) is not true then null
                    when day > new_last then 'after_its_end'
                    else 'left_out'
                end as guess
            from ruled left join timing using (series_id)
        )"""


def compare(connection: Connection, feed: Feed, limits: Limits, arrived: tuple[str, ...]) -> None:
    """Makes the table `verdicts`, with a row for each earlier row that a new file bears on.

    All of an arrival's files are compared at once, as a vendor's thousands of files come together.
    """
    live = keyed_rows(feed, f"{in_files(scalar(connection, 'select list(file_id) from pairs'))} and {LIVE}")
    if scalar(connection, "select count(distinct (series_id, edition_id)) > count(distinct series_id) from pairs"):
        _rank_editions(connection, live)
    has_spares = scalar(connection, "select bool_or(is_spare) from pairs")
    connection.execute(
        f"""create or replace temp table verdicts as
        with {_matched(feed, live, limits, has_spares)}, {_by_rule(feed, limits)}, {_guesses(feed, limits, arrived)},

        fates as (
            select
                *,
                declared = 'replaces' and is_last as is_whole,
                coalesce(declared = 'adds' or (guess is not null and habit = 'adds'), false) as is_kept,
                -- A file that stays beside the new one keeps its rows, until the user says that it is replaced.
                kinship in ('saved_over', 'renamed') or coalesce(habit = 'replaces' and kinship <> 'sibling', false) as is_one,
                coalesce(is_whole or (is_replaced and is_one), false) as gives_way,
                gives_way and ((is_repeated and is_unchanged) or not is_sound) as is_merged,
                gives_way and is_repeated and not is_merged as is_changed,
                coalesce(habit = 'replaces' and guess not in {PASSED}, false) as is_habit,
                is_changed or coalesce(is_left_out and not is_kept and (
                    (would_drop and is_one and (guess is not null or kinship in ('saved_over', 'renamed')))
                    or guess = 'renamed' or is_habit or (is_whole and (day < from_day) is not true)
                ), false) as is_superseded,
                if(is_kept or is_habit or is_whole or is_answered, null, guess) as doubt
            from guessed
        ),

        -- Rows that a window has left behind, which an answer must spare.
        rolling as (
            select distinct edition_id from fates
            where is_left_out and is_last and not is_superseded and coalesce(guess in {PASSED}, true)
        )

        select
            row_id, head_id as series_id, edition_id, key_hash, date, month_rows,
            is_moved, is_merged, is_changed, is_superseded, doubt,
            if(is_whole, all_rows, covered_rows) as covered_rows,
            gives_way and not is_spare and declared is distinct from 'adds' and habit is distinct from 'adds' as is_edition,
            is_answered or coalesce({feed.edition.are_events} and (is_whole or is_habit), false) as is_meant,
            edition_id in (from rolling) as is_rolling
        from fates
        where is_merged or is_superseded or doubt is not null"""
    )


def add_copies(connection: Connection, feed: Feed, stamp: str) -> None:
    """A row that is left out may also be in another file of the folder, such as the one that once corrected it."""
    gone = f"from verdicts where not is_merged and not is_changed and (is_superseded or doubt not in {PASSED})"
    ((first, last, count),) = connection.execute(f"select min(date), max(date), count(*) {gone}").fetchall()
    if not count:
        return
    others = scalar(
        connection,
        """select list(file_id) from known_files
        where turn < (select max(turn) from known_files) and folder in (select folder from known_files where is_new)
            and (first_day > ?::date or last_day < ?::date) is not true""",
        [last, first],
    )
    dated = f"({feed.edition.date})::date"
    in_reach = f"({dated} between '{first}' and '{last}' or {dated} is null)" if first else "true"
    connection.execute(
        f"""create or replace temp table copies as
        select distinct on (other.row_id)
            gone.* replace (other.row_id as row_id), new.source, own.source as earlier_source, said.answer as own_answer,
            coalesce(said.answer, (
                select arg_max(answer, step) from raw.answers
                where feed = '{feed.name}' and source = new.source and earlier_source = own.source
            ), if(
                -- The register's older downloads go the way of the last one.
                {feed.edition.are_sales} and gone.doubt = 'renamed' and own.source = new.source, 'replaces', null
            )) as reading
        from ({keyed_rows(feed, f"{in_files(others or [])} and problem is null and {in_reach} and {LIVE}")}) as other
        join ({gone}) as gone using (key_hash)
        join known_files as own on other.file_id = own.file_id
        join known_files as new on gone.edition_id = new.file_id and own.folder = new.folder and own.turn < new.turn
        left join said on gone.edition_id = said.edition_id
        where other.row_id not in (select row_id from verdicts)
        order by other.row_id, gone.row_id;

        insert into verdicts by name
        select * exclude (source, earlier_source, own_answer, reading) replace (
            reading is not null as is_superseded, if(reading is null, 'has_copy', null) as doubt,
            false as is_edition, true as is_meant
        )
        from copies where reading is distinct from 'adds';

        insert into raw.answers by name
        select distinct {stamp}, source, earlier_source, own_answer as answer from copies where own_answer is not null"""
    )


def compare_unordered(connection: Connection, feed: Feed, stamp: str, share: float, said: dict[str, str]) -> None:
    """Files that came together, mostly alike, whose names and dates do not say which is the later.

    Each may have dropped what only the other has. `said` has what the user has said of a file, by its reading.
    """
    files = "select * from known_files join turns using (reading)"
    in_no_order = """own.reading <> other.reading and own.reach_in_turn = other.reach_in_turn
        and (own.source <> other.source or own.is_dated <> other.is_dated or own.bare_name = other.bare_name)"""
    rivals = f"semi join ({files}) as other on own.source = other.source and {in_no_order}"
    chosen = scalar(
        connection, f"select list(file_id) from ({files}) as own {'' if feed.edition.are_events else rivals}"
    )
    if not chosen:
        return
    connection.execute(
        f"""create or replace temp table unordered as
        with listed as materialized (
            select row_id, key_hash, date, file_id, reading, source, folder, is_dated, bare_name, reach_in_turn,
                count(*) over (partition by reading) as size, min(date) over (partition by reading) as first_date
            from ({keyed_rows(feed, f"{in_files(chosen)} and problem is null and {LIVE}")}) join ({files}) using (file_id)
        ),

        alike as (
            select own.reading, other.reading as other_reading, other.source as other_source,
                min(other.file_id) as edition_id, other.first_date
            from listed as own join listed as other using (key_hash, folder)
            where {in_no_order}
            group by own.reading, own.size, other.reading, other.source, other.first_date, other.size
            having count(*) > {share} * greatest(own.size, other.size)
        )

        select row_id, key_hash, date, edition_id, other_source as source, listed.source as earlier_source,
            told.answer as own_answer,
            coalesce(told.answer, (
                select arg_max(answer, step) from raw.answers
                where feed = '{feed.name}' and source = other_source and earlier_source = listed.source
                having other_source <> listed.source or arg_max(answer, step) = 'adds'
            )) as answer
        from listed join alike using (reading)
        left join {told_rows(said)} on alike.other_reading = told.reading
        where (date >= alike.first_date) is not false
            and (other_reading, key_hash) not in (select (reading, key_hash) from listed);

        insert into raw.answers by name
        select distinct {stamp}, source, earlier_source, own_answer as answer from unordered where own_answer is not null;

        insert into raw.dropped_rows by name
        select distinct on (row_id) {stamp}, row_id, key_hash, date, edition_id, shown, false as is_changed,
            answer is not null as is_superseded, if(answer is null, 'left_out', null) as doubt, true as is_meant
        from unordered join ({shown_rows(feed, "select row_id from unordered")}) using (row_id)
        where answer is distinct from 'adds'
            and (answer is not null or row_id not in (select row_id from raw.dropped_rows where returned_in is null))
        order by row_id, answer nulls last, edition_id"""
    )
