{{ config(materialized='working_view') }}

select row_id, null::varchar as scope, period_end, reason, detail
from {{ ref('int_commercial__judged_sales') }}
where reason is not null
union all
select
    lots.row_id,
    concat_ws('.', windows.metro_group, windows.area, windows.property_type),
    windows.period_end,
    'outlier',
    format('${:,.2f} a sq ft', windows.price_per_sqft)
from {{ ref('int_commercial__window_sales') }} as windows
inner join {{ ref('int_commercial__lots') }} as lots on windows.deal_id = lots.deal_id
where windows.is_outlier
union all
{{ unused_rows(['stg_commercial_stock', 'stg_contract_trades', 'stg_contract_prices']) }}
