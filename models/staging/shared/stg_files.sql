with withdrawals as (
    select * from {{ ref('stg_decisions') }} where action = 'withdraw_file'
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
                and length(withdrawals.subject) >= 8
                and starts_with(files.sha256, lower(withdrawals.subject))
        ) as withdrawn_by
    from {{ source('workspace', 'files') }} as files
)

select
    files.file_id,
    files.feed,
    files.file_name,
    files.sha256,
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
