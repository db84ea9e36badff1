with levels as (
    select *, lag(level) over (partition by portfolio, variant order by date) as last_level
    from {{ ref('int_reit__levels') }}
    where not is_standing
),

weights as (
    select
        bases.portfolio,
        components.date,
        sum(components.enterprise_value) / sum(sum(components.enterprise_value)) over (partition by components.date)
            as weight
    from {{ ref('int_reit__enterprise_values') }} as components
    inner join {{ ref('int_reit__bases') }} as bases
        on components.sector = bases.sector and components.date >= bases.base_period
    where
        components.date >= (
            select coalesce(min(frozen.base_period), date '1900-01-01')
            from ({{ frozen_indexes('reit') }}) as frozen
            where frozen.sector = 'all'
        )
    group by bases.portfolio, components.date
),

spans as (
    select date, coalesce(lead(date) over (order by date), date '9999-12-31') as next_date from weights group by date
)

select
    levels.variant,
    levels.date,
    levels.portfolio,
    spans.date as rebalanced_on,
    weights.weight * levels.last_level / at_rebalance.level as opening_value,
    weights.weight * levels.level / at_rebalance.level as closing_value,
    levels.date < spans.next_date as is_held_after_close,
    levels.observations,
    levels.carried_prices,
    levels.is_provisional
from weights
inner join spans on weights.date = spans.date
inner join levels as at_rebalance on weights.portfolio = at_rebalance.portfolio and weights.date = at_rebalance.date
inner join levels
    on
        weights.portfolio = levels.portfolio
        and at_rebalance.variant = levels.variant
        and levels.date between spans.date and spans.next_date
