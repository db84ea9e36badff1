{{ config(materialized='working_view') }}

with prices_and_actions as (
    {{ daily_evidence('reit') }}
),

rebalances as (
    select distinct date from {{ ref('int_reit__enterprise_values') }}
),

days as (
    select days.date, coalesce(rebalances.date, days.date) as rebalanced_on
    from {{ ref('int_daily__days') }} as days
    asof left join rebalances on days.date > rebalances.date
    where days.has_data
)

select 'reit' as scope, date as period_end, portfolio as tags, row_id, reason, subject, value from prices_and_actions
union all
select
    'reit',
    days.date,
    'reit.' || components.sector,
    unnest(components.row_ids),
    null,
    components.security_id || ' enterprise value',
    components.enterprise_value
from days
inner join {{ ref('int_reit__enterprise_values') }} as components on days.rebalanced_on = components.date
