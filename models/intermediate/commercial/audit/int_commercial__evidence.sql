{{ config(materialized='working_view') }}

with sales as (
    select * from {{ ref('int_commercial__judged_sales') }}
)

select
    'commercial' as scope,
    windows.period_end,
    sales.sector || ' ' || sales.region as tags,
    sales.row_id,
    case when windows.is_outlier then 'outlier' end as reason,
    concat_ws(' ', sales.sale_subject, sales.property_type) as subject,
    windows.price_per_sqft as value
from sales
inner join {{ ref('int_commercial__window_sales') }} as windows on sales.deal_id = windows.deal_id
union all
select
    'commercial',
    -- A row of no core type is listed in its own month only.
    last_day(
        sales.period_end
        + to_months(unnest(range(case when sales.sector is null then 1 else parameters.window_months end))::integer)
    ),
    concat_ws(' ', sales.sector, sales.region),
    sales.row_id,
    sales.reason,
    null,
    null
from sales
cross join {{ ref('int_commercial__parameters') }} as parameters
where sales.reason is not null
union all
select distinct
    'commercial',
    cells.period_end,
    cells.sector || ' ' || cells.region,
    stock.row_id,
    null,
    concat_ws(' ', 'stock', stock.metro_group, stock.sector, stock.reference_year),
    stock.stock_sqft
from {{ ref('int_commercial__cell_values') }} as cells
inner join {{ ref('stg_commercial_stock') }} as stock
    on
        cells.metro_group = stock.metro_group
        and cells.sector = stock.sector
        and cells.reference_year = stock.reference_year
where stock.reason is null
