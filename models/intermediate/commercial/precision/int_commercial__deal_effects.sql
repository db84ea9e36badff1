{{ config(materialized='working_view') }}

select
    cells.index_id,
    cells.period_end,
    sales.deal_id,
    sales.price_per_sqft,
    (1 - cells.carried_share)
    / cells.sale_count
    * (cells.quantity_sqft * sales.price_per_sqft - cells.last_market_value)
    / cells.index_value as effect
from (
    select *, sum(last_market_value) over (partition by index_id, period_end) as index_value
    from {{ ref('int_commercial__cell_values') }}
) as cells
inner join {{ ref('int_commercial__window_sales') }} as sales
    on {{ same_cell('cells', 'sales') }} and cells.period_end = sales.period_end
where not sales.is_outlier
