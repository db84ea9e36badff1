{{ after_releases() }}
select
    files.feed,
    files.file_name,
    files.sha256,
    files.rows_read,
    files.in_inbox,
    (
        select arg_min(inputs.release_id, releases.released_at)
        from {{ source('record', 'inputs') }} as inputs
        inner join {{ source('record', 'releases') }} as releases on inputs.release_id = releases.release_id
        where inputs.file_id = files.file_id
    ) as first_release_id,
    files.reaches,
    files.read_as,
    files.problem,
    nullif(array_to_string(files.notes, '; '), '') as note,
    (
        select min(later.sha256) from {{ source('workspace', 'editions') }} as editions
        inner join {{ source('workspace', 'files') }} as later on editions.edition_id = later.file_id
        where editions.file_id = files.file_id
    ) as next_edition_sha256,
    (
        select coalesce(sum(merged.row_count), 0)::bigint from {{ source('workspace', 'merged_rows') }} as merged
        where merged.file_id = files.file_id
    ) as rows_merged,
    {{ withdraw_as() }} as withdraw_as
from {{ source('workspace', 'files') }} as files
