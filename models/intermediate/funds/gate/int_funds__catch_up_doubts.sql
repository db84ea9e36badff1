with input_rows as (
    select 'funds' as subject, quarter_end as period_end, {{ file_of('row_id') }} as file_id, 1 as row_count
    from {{ ref('stg_fund_quarters') }}
    where reason is null
)

select * from (
    {{ catch_up_doubts('funds', 'input_rows') }}
)
