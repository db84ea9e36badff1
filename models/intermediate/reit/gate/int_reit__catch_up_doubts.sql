with input_rows as (
    select 'reit' as subject, date as period_end, {{ file_of('row_id') }} as file_id, 1 as row_count
    from {{ ref('stg_prices') }}
    where reason is null
)

select * from (
    {{ catch_up_doubts('reit', 'input_rows') }}
)
