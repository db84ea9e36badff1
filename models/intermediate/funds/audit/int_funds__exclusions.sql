{{ config(materialized='working_view') }}

select row_id, scope, period_end, reason, subject as detail
from {{ ref('int_funds__judged_rows') }}
where scope = 'all' and reason is not null
union all
{{ unused_rows(['stg_funds', 'stg_fund_quarters', 'stg_fund_flows', 'stg_property_quarters', 'stg_property_deals']) }}
