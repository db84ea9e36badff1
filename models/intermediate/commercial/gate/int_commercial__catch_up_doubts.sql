with input_rows as (
    select 'commercial' as subject, period_end, {{ file_of('row_id') }} as file_id, 1 as row_count
    from {{ ref('int_commercial__lots') }}
    where reason is null
)

select * from (
    {{ catch_up_doubts('commercial', 'input_rows') }}
)
