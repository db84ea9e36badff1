with input_rows as (
    select 'home.' || market_id as subject, period_end, file_id, sale_count as row_count
    from {{ ref('int_home__file_figures') }}
)

select * from (
    {{ catch_up_doubts('home', 'input_rows') }}
)
