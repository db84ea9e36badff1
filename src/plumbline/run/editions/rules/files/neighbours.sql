-- A file is a neighbour of a new one if their dates and places meet. It may itself be new. It is foreign if its rows
-- may compete with the new file's, and are not just an earlier save of them.

with files as materialized (
    select *, list_sort(list_intersect(lacks, {{ inheritable }}::varchar[])) as gaps,
        coalesce(first_day, '-infinity') as from_day, coalesce(last_day, 'infinity') as to_day,
        coalesce(first_place, '') as from_place, coalesce(last_place, '') as to_place
    from ({{ files }}) as files
    where rows_read > (select coalesce(sum(row_count), 0) from raw.merged_rows where file_id = files.file_id)
        and (
            file_id not in (select file_id from raw.copies)
            or sha256 in (select sha256 from ({{ files }}) where is_new)
        )
)

select
    other.file_id,
    bool_or(new.gaps <> other.gaps) as has_other_columns,
    bool_or(case
        when not other.is_new then new.saved_as <> other.saved_as
        -- Sales that arrive together are the largest files of all, so only copies and corrections matter.
        else {{ feed.edition.asks_on_conflict }} or (new.reading <> other.reading and (
            (new.source = other.source and new.middle_day <= other.last_day and other.middle_day <= new.last_day)
            or (
                {{ feed.edition.are_sales }} and other.rows_read <= new.rows_read
                and other.first_day >= new.first_day and other.last_day <= new.last_day
            )
        ))
    end) as is_foreign
from files as new
join files as other on new.from_place <= other.to_place and other.from_place <= new.to_place
    and new.from_day <= other.to_day and other.from_day <= new.to_day
where new.is_new and new.file_id <> other.file_id
group by all
