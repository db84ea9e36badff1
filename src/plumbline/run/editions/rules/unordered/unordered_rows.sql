-- Of two files in no order that are mostly alike, each may have dropped what only the other has. Such a row goes or
-- stays as the user has said, and is otherwise in doubt.
{% from "rows/is_live.sql" import is_live %}
{% from "rows/keyed_rows.sql" import keyed_rows %}
{% from "rows/shown_rows.sql" import shown_rows %}
{% from "unordered/files_in_turn.sql" import files_in_turn %}
{% from "unordered/in_no_order.sql" import in_no_order %}

create or replace temp table unordered as
with listed as materialized (
    select row_id, key_hash, date, file_id, reading, source, folder, is_dated, bare_name, reach_in_turn,
        count(*) over (partition by reading) as size, min(date) over (partition by reading) as first_date
    from ({% call keyed_rows(feed) %}{{ in_files(chosen) }} and problem is null and {{ is_live() }}{% endcall %})
    join ({{ files_in_turn() }}) using (file_id)
),

alike as (
    select own.reading, other.reading as other_reading, other.source as other_source,
        min(other.file_id) as edition_id, other.first_date
    from listed as own join listed as other using (key_hash, folder)
    where {{ in_no_order() }}
    group by own.reading, own.size, other.reading, other.source, other.first_date, other.size
    having count(*) > {{ share }} * greatest(own.size, other.size)
)

select row_id, key_hash, date, edition_id, other_source as source, listed.source as earlier_source,
    told.answer as own_answer,
    coalesce(told.answer, (
        select arg_max(answer, step) from raw.answers
        where feed = '{{ feed.name }}' and source = other_source and earlier_source = listed.source
        having other_source <> listed.source or arg_max(answer, step) = 'adds'
    )) as answer
from listed join alike using (reading)
left join {{ told_rows(said) }} on alike.other_reading = told.reading
-- What lies before the other's dates has rolled off, unless it is an event that was still to come.
where ((date >= alike.first_date) is not false or ({{ feed.edition.are_events }} and date > {{ after | literal }}::date))
    and (other_reading, key_hash) not in (select (reading, key_hash) from listed);

insert into raw.answers by name
select distinct {{ stamp }}, source, earlier_source, own_answer as answer from unordered where own_answer is not null;

insert into raw.dropped_rows by name
select distinct on (row_id) {{ stamp }}, row_id, key_hash, date, edition_id, shown, false as is_changed,
    answer is not null as is_superseded, if(answer is null, 'left_out', null) as doubt, true as is_meant
from unordered
join ({{ shown_rows(feed) }} where row_id in (select row_id from unordered)) using (row_id)
where answer is distinct from 'adds'
    and (answer is not null or row_id not in (select row_id from raw.dropped_rows where returned_in is null))
order by row_id, answer nulls last, edition_id
