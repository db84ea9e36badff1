-- Where several new tables could follow a series, it goes to one that is said to, or else to the most alike of its own
-- source. A list may have been split, so the others stay as spares, for the rows that only their dates cover.
{% from "rows/is_live.sql" import is_live %}
{% from "rows/keyed_rows.sql" import keyed_rows %}

update pairs set is_spare = true where (series_id, edition_id) not in (
    with repeats as (
        select pairs.series_id, pairs.edition_id, sum(row_count) as row_count
        from (
            select earlier.file_id, sent.file_id as edition_id, count(distinct earlier.row_id) as row_count
            from ({% call keyed_rows(feed) %}{{ in_files(earlier_ids) }} and {{ is_live() }}{% endcall %}) as earlier
            join sent using (key_hash) group by all
        )
        join pairs using (file_id, edition_id)
        group by all
    )

    select (series_id, arg_max(edition_id, (
        declared is not distinct from 'replaces', old.source = new.source, coalesce(row_count, 0),
        declared is not null, edition_id
    )))
    from pairs left join repeats using (series_id, edition_id)
    join known_files as old on pairs.file_id = old.file_id
    join known_files as new on edition_id = new.file_id
    group by series_id
);

delete from pairs using known_files as old, known_files as new
where pairs.file_id = old.file_id and edition_id = new.file_id and is_spare and (
    kinship = 'sibling' or (kinship = 'alike' and old.source <> new.source) or declared is not null or not is_last
)
