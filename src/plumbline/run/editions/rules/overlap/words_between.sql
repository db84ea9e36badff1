-- A row does not count as sent again if its source has said otherwise in between, in another download. A short file of
-- that source's may be its word too, or someone's correction. Which it is, is a guess. So is whether an old file under
-- a new name, one of `returned`, is a new download or was only renamed, and whether a file that mostly goes back to
-- earlier figures is a correction.
{% from "rows/shown_rows.sql" import shown_rows %}
{% from "rows/whole_files.sql" import whole_files %}

create or replace temp table between_words as
with placed as (
    select versions.*, files.* exclude (file_id), first.arrival as standing
    from versions
    join ({{ whole_files() }}) as files using (file_id)
    join known_files as first on coalesce(versions.first_file_id, versions.file_id) = first.file_id
    where is_contested
),

downloads as (
    select earlier as reading from shared_counts
    where unchanged > {{ share }} * earlier_size or shared > {{ share }} * size
    union
    select reading from shared_counts
    where unchanged > {{ share }} * size or shared > {{ share }} * earlier_size
)

select
    resent.file_id, resent.rival_key, other.row_ids, other.date,
    case
        when list_contains({{ returned }}::varchar[], new.reading) and new.saved_as <> other.saved_as
            then told.answer
        when new.source = other.source and other.reading in (from downloads) then 'replaces'
        else told.answer
    end as answer
from resent
join placed as new using (file_id, rival_key)
join placed as old on resent.old_id = old.file_id and resent.rival_key = old.rival_key
join placed as other on new.rival_key = other.rival_key and (new.source = other.source or resent.may_correct)
left join {{ told_rows(said) }} on new.reading = told.reading
where resent.is_unchanged and other.content <> new.content
    -- Its source's word may also have come beside the file that it now agrees with, and have been preferred.
    and if(
        new.source = other.source and new.source <> old.source, other.standing >= old.standing,
        other.arrival > old.arrival and other.standing > old.standing
    )
    -- Of two downloads that came together, only their dates can show that the other is the later.
    and not (
        other.is_new and other.reach > new.reach and new.size > {{ share }} * other.size
        and {{ not feed.edition.are_events }}
    );

delete from resent where (file_id, rival_key) in (
    select (file_id, rival_key) from between_words where answer = 'replaces'
);

insert into raw.dropped_rows by name
with doubted as (
    select unnest(row_ids) as row_id, file_id as edition_id, date
    from between_words semi join resent using (file_id, rival_key) where answer is null
)

select distinct on (row_id) {{ stamp }}, *, 'goes_back' as doubt,
    true as is_changed, false as is_superseded, true as is_rolling
from doubted
join ({{ shown_rows(feed) }} where row_id in (select row_id from doubted)) using (row_id)
order by row_id, edition_id
