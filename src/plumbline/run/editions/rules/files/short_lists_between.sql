-- A full list of events may call off those of the short lists that its source sent since its last full one.
{% from "rows/whole_files.sql" import whole_files %}

with files as ({{ whole_files() }})

select distinct news.reading from files as own join files as news using (source)
where own.reading = ? and news.arrival > ? and news.turn < own.turn and news.size < ? * own.size
order by all
