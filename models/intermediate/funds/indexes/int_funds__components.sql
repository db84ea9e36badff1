{{ config(materialized='working_view') }}

select
    concat_ws('.', 'funds', series, variant) as index_id,
    period_end,
    fund_id as component_id,
    weight,
    contribution,
    null::varchar as detail
from {{ ref('int_funds__fund_contributions') }}
