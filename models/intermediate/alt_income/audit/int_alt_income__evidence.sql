{{ config(materialized='working_view') }}

with prices_and_actions as (
    {{ daily_evidence('alt_income') }}
)

select portfolio as scope, date as period_end, null::varchar as tags, row_id, reason, subject, value
from prices_and_actions
union all
select
    'alt_income',
    schedule.date,
    null,
    unnest(measures.row_ids),
    null,
    lists.security_id || ' market cap: ' || lists.outcome,
    measures.market_cap
from {{ ref('int_alt_income__lists') }} as lists
inner join {{ ref('int_alt_income__schedule') }} as schedule on lists.selection_date = schedule.selection_date
inner join {{ ref('int_alt_income__measures') }} as measures
    on lists.selection_date = measures.selection_date and lists.security_id = measures.security_id
