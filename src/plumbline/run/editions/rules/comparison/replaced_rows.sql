-- A new file is an edition of a series if it repeats most of the rows in the dates that it covers. It then replaces
-- the series' rows of those dates.

{% set are_events = feed.edition.are_events %}
{% set most = limits.edition_repeated_share %}
months as (
    select series_id, edition_id, month, count(*) as month_rows, min(date) as first_day, max(date) as last_day,
        min(date) filter (is_in_own_file) as first_kept, max(date) filter (is_in_own_file) as last_kept,
        count(*) filter (is_repeated_by_source or is_moved) as repeats,
        -- A month may run on from one sheet to the next.
        repeats >= {{ most }} * month_rows
        or ({{ limits.rows_arrive }} and sum(repeats) over sheets >= {{ most }} * sum(month_rows) over sheets)
            as is_mostly_repeated
    from compared where is_sound group by series_id, edition_id, month
    window sheets as (partition by edition_id, month, max(saved_as))
),

-- A few strays do not stretch the dates that an edition covers. A list of events runs to its last one. A sheet
-- also covers the dates of its earlier rows that have gone to the file's other sheets.
spans as (
    select
        series_id,
        greatest(least(any_value(own_first), min(first_kept)), min(first_day)) as first_day,
        {% if are_events %}
        greatest(any_value(own_last), max(last_kept)) as last_day
        {% else %}
        least(greatest(any_value(own_last), max(last_kept)), max(last_day)) as last_day
        {% endif %}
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
        count(*) filter (is_covered and (is_repeated_by_source or is_moved)) > {{ most }} * covered_rows as is_edition,
        count(*) filter (is_moved) > {{ most }} * count(*) filter (not is_repeated) as is_redated
    from placed where is_sound group by all
),

ruled as (
    select placed.*, all_rows, covered_rows, month_rows, is_edition,
        is_sound and not is_repeated as is_left_out,
        is_edition and is_covered as is_replaced,
        is_replaced or (is_moved and is_last and {{ "true" if are_events else "is_redated" }}) as would_drop
    from placed
    join judged using (series_id)
    left join months on placed.series_id = months.series_id and placed.month is not distinct from months.month
)
