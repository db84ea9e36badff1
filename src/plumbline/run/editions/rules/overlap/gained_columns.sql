-- A file that gains a column has not changed its rows by that.

select coalesce(list(distinct name), []) from (
    select unnest(earlier.lacks) as name, new.lacks from pairs
    join known_files as earlier using (file_id) join known_files as new on pairs.edition_id = new.file_id
    where pairs.is_last
) where not list_contains(lacks, name)
