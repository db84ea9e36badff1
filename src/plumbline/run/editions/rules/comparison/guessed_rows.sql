-- For each row that a new file leaves out, why its fate is a guess, unless the case is plain. The file came between
-- the as-of dates `after` and `by`.

{% set are_events = feed.edition.are_events %}
{% set after, by = arrived | map("literal") %}
new_days as materialized (
    select edition.file_id as edition_id, day, sum(row_count) as row_count
    from (select file_id, day, count(*) as row_count from sent where is_sound group by all)
    join known_files as own using (file_id)
    join known_files as edition on own.reading = edition.reading
        -- The other sheets or members of the file count too, if they are about the same places.
        and (own.first_place > edition.last_place or own.last_place < edition.first_place) is not true
    group by all
),

-- Where a sheet runs on from others that are about as long, they may be the earlier pages of one list.
pages as (
    select own.file_id as edition_id, min(page.first_day) as paged_from
    from (from known_files where is_new) as own
    join known_files as page on own.reading = page.reading and page.last_day < own.middle_day
        and page.rows_read >= {{ limits.edition_repeated_share }} * own.rows_read
        and (own.first_place > page.last_place or own.last_place < page.first_place) is not true
    where {{ limits.rows_arrive }}
    group by all
),

old_days as (
    select series_id, edition_id, min(day) as old_first, quantile_disc(day, 0.5) as old_middle,
        max(day) as old_last, count(*) as old_rows, min(day) filter (is_repeated) as first_repeat,
        count(*) over sheets > 1 and {{ limits.rows_arrive }}
        and sum(count(*) filter (is_repeated)) over sheets > {{ limits.edition_repeated_share }} * sum(count(*)) over sheets
            as is_page_of_edition,
        sum(count(*) filter (is_repeated)) over sheets = 0
        and sum(count(*) filter (is_repeated)) over (partition by own_turn) > 0 as follows_another
    from earlier where is_sound and is_last group by series_id, edition_id, own_turn
    window sheets as (partition by own_turn, max(saved_as))
),

timing as (
    select
        series_id, min(day) as new_first, max(day) as new_last, first_repeat, is_page_of_edition, follows_another,
        coalesce(sum(row_count), 0) + 1 < {{ limits.edition_repeated_share }} * old_rows as is_short,
        coalesce(new_last > old_last, false) as moves_on,
        -- A list of events that starts earlier than the old one has not left any of them behind.
        {{ are_events }} and coalesce(min(own_first) < old_first, false) as reaches_back,
        -- Most of its rows are later, and it does not go over the earlier half of the old file's again.
        coalesce(
            (moves_on or first_repeat is null)
            and 2 * sum(row_count) filter (day > old_middle) > sum(row_count)
            and 2 * coalesce(sum(row_count) filter (day <= old_middle), 0)
                < {{ limits.edition_repeated_share }} * old_rows,
            false
        ) as is_later,
        new_first - old_last between 1 and {{ limits.edition_nearby_days }} as carries_on
    from old_days left join new_days using (edition_id) left join editions using (edition_id)
    group by series_id, first_repeat, is_page_of_edition, follows_another, old_first, old_last, old_rows
),

guessed as (
    select
        -- An earlier answer does not cover a much shorter file, which may have only the news. Nor does it cover a
        -- file that has this one's name but another's rows, or a moved event.
        ruled.* replace (
            case
                when is_answered then habit
                when habit = 'replaces' and (is_short or (follows_another and kinship = 'copy')) then null
                when habit = 'adds' and is_moved and {{ are_events }} then null
                else habit
            end as habit
        ),
        -- It is not known on which day between two releases a file came.
        not {{ are_events }} or day <= {{ after }}::date or coalesce(carries_on and day <= {{ by }}::date, false)
            as has_passed,
        coalesce(
            day < if(is_edition and not reaches_back, greatest(new_first, first_day), new_first),
            day is not null and new_first is null
        ) as is_before,
        case
            when not is_left_out then null
            when kinship = 'sibling' then if(is_moved and day > {{ after }}::date, 'left_out', null)
            when kinship = 'alike' and not {{ are_events }} and (edition_id, place) not in (
                select distinct (file_id, place) from sent
            ) then null
            when is_replaced and is_next then 'renamed'
            when would_drop and kinship in ('copy', 'alike') then 'left_out'
            when is_replaced then if(kinship = 'renamed', 'renamed', null)
            when would_drop then if({{ are_events }}, 'moved', null)
            when not is_last or (kinship = 'alike' and not {{ are_events }}) then null
            when is_before and is_edition and day >= paged_from then 'left_out'
            when is_before and not has_passed then 'before_its_start'
            when is_before and (moves_on or is_later) then if(is_edition and {{ are_events }}, 'rolled_off', null)
            when is_before then 'cut_off'
            when has_passed and is_later and (({{ are_events }} or is_page_of_edition) and day >= first_repeat) is not true
                then null
            when day > new_last then 'after_its_end'
            else 'left_out'
        end as guess
    from ruled left join timing using (series_id) left join pages using (edition_id)
)
