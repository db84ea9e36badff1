-- A file that has left the inbox was renamed to the new one that is most like it, if any is alike enough. Equal rows
-- must be most of both files, or a file of corrections would drop the rows that it does not mention.
{% from "rows/keyed_rows.sql" import keyed_rows %}

with new as materialized ({% call keyed_rows(feed) %}{{ in_files(new_ids) }}{% endcall %}),

-- A layout may set aside most of a file's rows, and those say nothing of what it is like. Those that a later edition
-- has taken over do count, or the few that are left would pass for the whole file.
files as (
    select file_id, reading, file_name, source, saved_as, sum(sum(row_count)) over (partition by reading) as size
    from (
        select file_id, count(*) as row_count from raw.{{ feed.name }}
        where problem is null and ({{ in_files(gone_ids) }} or {{ in_files(new_ids) }}) group by all
        union all
        select file_id, row_count from raw.merged_rows where {{ in_files(gone_ids) }}
    )
    join raw.files using (file_id)
    group by file_id, reading, file_name, source, saved_as
),

shared as (
    select gone.file_id as gone_id, new.file_id as new_id, count(distinct gone.row_id) as row_count
    from (
        {% call keyed_rows(feed) %}
        {{ in_files(gone_ids) }} and coalesce(
            ({{ feed.edition.date }})::date between (select min(date) from new) and (select max(date) from new), true
        )
        {% endcall %}
    ) as gone
    join new using (key_hash, row_hash)
    where gone.is_sound
    group by all
)

select distinct on (gone.reading) gone.reading as gone, new.reading as new
from shared
join files as gone on shared.gone_id = gone.file_id
join files as new on shared.new_id = new.file_id
-- A known source's next download is not another source's file renamed, however alike they are.
where gone.source = new.source or (
    select bool_or(own.saved_as = gone.saved_as) from raw.files as own
    where own.source = new.source and own.first_used is not null
) is not false
group by gone.reading, new.reading, gone.size, new.size
having sum(row_count) > {{ share }} * greatest(gone.size, new.size)
order by gone.reading, sum(row_count) desc, min(new.file_name)
