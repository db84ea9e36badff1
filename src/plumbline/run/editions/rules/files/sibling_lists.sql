-- A new list may have moved the events that were still to come in its source's earlier lists.

with files as ({{ files }})

select distinct new.reading, old.reading from files as new join files as old using (source)
where new.is_new and not old.is_new and old.last_day > ?::date
    and new.first_day - old.last_day <= {{ limits.edition_nearby_days }}
order by all
