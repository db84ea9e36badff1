-- A step records its editions, the rows that it supersedes or doubts, and the answers that it used. A row that is
-- already in doubt is not asked about again.
{% from "comparison/passed_doubts.sql" import passed_doubts %}
{% from "rows/shown_rows.sql" import shown_rows %}

-- A row that seemed only to have rolled off is in real doubt once a file covers its day and lacks it.
update raw.dropped_rows set returned_in = (select step from (select {{ stamp }}))
where feed = '{{ feed.name }}' and returned_in is null and not is_superseded and doubt in {{ passed_doubts() }}
    and row_id in (select row_id from verdicts where doubt not in {{ passed_doubts() }});

insert into raw.editions by name
select distinct {{ stamp }}, series_id as file_id, edition_id from verdicts where is_edition;

insert into raw.dropped_rows by name
select {{ stamp }}, * exclude (series_id, is_edition, is_merged)
from verdicts
left join ({{ shown_rows(feed) }} where row_id in (select row_id from verdicts where doubt is not null)) using (row_id)
where not is_merged and (is_superseded or row_id not in (
    select row_id from raw.dropped_rows where feed = '{{ feed.name }}' and doubt is not null and returned_in is null
));

insert into raw.answers by name
select distinct {{ stamp }}, new.source, old.source as earlier_source, coalesce(declared, habit) as answer
from pairs join known_files as old using (file_id) join known_files as new on pairs.edition_id = new.file_id
where is_answered and is_last
