with composite_days as (
    {{ composite_days(ref('int_reit__composite_sectors')) }}
),

parameters as (
    select * from {{ ref('int_reit__parameters') }}
),

levels as (
    select * from {{ ref('int_reit__levels') }} where not is_standing
    union all by name
    select
        composite_days.* exclude (level_ratio),
        'reit.composite' as portfolio,
        parameters.base_value
        * product(composite_days.level_ratio) over (partition by composite_days.variant order by composite_days.date)
            as level
    from composite_days
    cross join parameters
),

rebalances as (
    select 'reit.' || sector as portfolio, date, min(leverage) < 0 as has_net_cash
    from {{ ref('int_reit__enterprise_values') }}
    group by all
)

select
    levels.portfolio || '.' || levels.variant as index_id,
    levels.date as period_end,
    levels.level as estimate,
    null::double as lower_95,
    null::double as upper_95,
    levels.observations::bigint as observations,
    concat_ws(
        ' ',
        case when levels.carried_prices > 0 then 'price_carried' end,
        case when levels.observations < parameters.min_components then 'too_few_components' end,
        case when rebalances.has_net_cash then 'net_cash' end
    ) as flags,
    levels.date in (select schedule.date from {{ ref('int_reit__schedule') }} as schedule) as is_reset,
    case when levels.observations = 0 then 'disrupted' when levels.is_provisional then 'provisional' end as hold
from levels
cross join parameters
asof left join rebalances on levels.portfolio = rebalances.portfolio and levels.date > rebalances.date
