-- How alike two files are: for each new file and each before it, the keys that they share, how many of those are
-- unchanged, and each one's rows within the other's dates.
{% from "rows/is_live.sql" import is_live %}

create or replace temp table shared_counts as
with placed as materialized (from versions join known_files using (file_id)),

-- Of the files that came together, each is set only against the next of its source.
successors as (
    select reading, lead(reading) over (partition by source order by turn) as next_reading
    from (select distinct reading, source, turn from known_files semi join versions using (file_id) where is_new)
),

meetings as (
    select new.reading, old.reading as earlier, new.content = old.content as is_same, new.is_contested
    from placed as new join placed as old using (rival_key)
    where new.is_new and not old.is_new
    union all
    select new.reading, old.reading, new.content = old.content, new.is_contested
    from placed as old join successors using (reading)
    join placed as new on old.rival_key = new.rival_key and successors.next_reading = new.reading
),

counts as (
    select reading, earlier, count(*) as shared, count(*) filter (is_same) as unchanged,
        count(*) filter (is_same and not is_contested) as uncontested
    from meetings group by all
),

days as materialized (
    select reading, day, sum(row_count) as row_count
    from (
        select file_id, {{ day_of(feed) }} as day, count(*) as row_count from raw.{{ feed.name }}
        where {{ in_files(file_ids) }} and problem is null and {{ is_live() }}
        group by all
    )
    join known_files using (file_id) group by all
),

spans as (select reading, min(day) as first, max(day) as last, sum(row_count) as size from days group by all)

select counts.*, old.size as earlier_size, new.size,
    (
        select sum(row_count) from days
        where days.reading = counts.earlier and (day between new.first and new.last) is not false
    ) as earlier_within,
    (
        select sum(row_count) from days
        where days.reading = counts.reading and (day between old.first and old.last) is not false
    ) as within
from counts join spans as new using (reading) join spans as old on counts.earlier = old.reading
