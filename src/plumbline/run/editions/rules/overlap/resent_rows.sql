-- A row that its source sends again unchanged keeps its earlier place in the order of files. That matters only where
-- another file disagrees.

create or replace temp table resent as
with placed as (
    from versions join known_files using (file_id)
    where rival_key in (select rival_key from versions where is_contested or first_file_id is not null)
),

named as (
    select distinct new.reading, old.reading as earlier from pairs
    join known_files as old using (file_id) join known_files as new on pairs.edition_id = new.file_id
)

select distinct on (new.file_id, new.rival_key)
    new.file_id, new.rival_key, new.row_ids, new.content = old.content as is_unchanged,
    coalesce(old.first_file_id, old.file_id) as first_file_id, old.file_id as old_id,
    -- It repeats most of the old file, but mostly in rows that have changed since. So it may be a correction too,
    -- even if it passes for that file renamed.
    (named.reading is null or new.source <> old.source) and uncontested <= {{ share }} * unchanged as may_correct
from placed as new
join placed as old using (rival_key)
join shared_counts as counts on new.reading = counts.reading and old.reading = counts.earlier
left join named on new.reading = named.reading and old.reading = named.earlier
-- A file with nothing but rows that go back to an earlier value is a correction of a correction.
where not old.is_new and (named.reading is not null or (
    new.folder = old.folder and (unchanged > {{ share }} * earlier_size or uncontested > {{ share }} * unchanged)
))
order by new.file_id, new.rival_key, new.sha256 <> old.sha256, named.reading is null,
    shared > {{ share }} * size or is_unchanged desc, old.arrival desc, old.reaches desc, old.file_id
