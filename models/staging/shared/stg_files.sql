with withdrawals as (
    select decision_id, split_part(lower(subject), ':', 1) as hash_start, split_part(lower(subject), ':', 2) as member
    from {{ ref('stg_decisions') }}
    where action = 'withdraw_file'
),

files as (
    select
        files.*,
        dense_rank() over (order by files.first_used nulls last)::integer as arrival,
        (
            select list(withdrawals.decision_id)
            from withdrawals
            where
                files.feed <> 'decisions'
                and length(withdrawals.hash_start) >= 8
                and starts_with(files.sha256, withdrawals.hash_start)
                and withdrawals.member in ('', left(md5(files.part), 6))
        ) as withdrawn_by
    from {{ source('workspace', 'files') }} as files
)

select
    files.file_id,
    files.feed,
    files.file_name,
    files.sha256,
    {{ withdraw_as() }} as withdraw_as,
    files.rows_read,
    (
        select coalesce(sum(merged.row_count), 0)::bigint from {{ source('workspace', 'merged_rows') }} as merged
        where merged.file_id = files.file_id
    ) as rows_merged,
    files.problem,
    files.withdrawn_by,
    files.withdrawn_by is not null as is_withdrawn,
    files.first_used,
    files.arrival,
    dense_rank() over (order by files.arrival, files.reaches nulls first)::integer as file_rank,
    run.as_of
from files
cross join {{ source('workspace', 'run') }} as run
