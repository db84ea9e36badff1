with published as (
    select * from {{ ref('int_reit__published_holdings') }}
),

starts as (
    select distinct variant, date from published where portfolio = 'reit.composite'
),

-- The composite's holdings are a share of each sector's, debt leg apart.
published_weights as (
    select
        composite.variant,
        composite.date,
        'reit.' || composite.sleeve as portfolio,
        sum(composite.weight) / any_value(sectors.equity_weight) as weight
    from published as composite
    inner join (
        select holdings.index_id, holdings.period_end, sum(holdings.weight) as equity_weight
        from {{ source('record', 'holdings') }} as holdings
        semi join {{ ref('stg_published_levels') }} using (release_id, index_id, period_end)
        where holdings.sleeve <> 'debt' and holdings.period_end in (select starts.date from starts)
        group by all
    ) as sectors
        on
            sectors.index_id = concat_ws('.', 'reit', composite.sleeve, composite.variant)
            and composite.date = sectors.period_end
    where composite.portfolio = 'reit.composite'
    group by all
),

weights as (
    select * from published_weights
    union all
    select sectors.variant, sectors.date, sectors.portfolio, sectors.closing_value as weight
    from {{ ref('int_reit__composite_sectors') }} as sectors
    inner join starts on sectors.variant = starts.variant and sectors.date > starts.date
    where sectors.date = sectors.rebalanced_on
),

spans as (
    select variant, date, coalesce(lead(date) over (partition by variant order by date), date '9999-12-31') as next_date
    from weights
    group by variant, date
),

ratios as (
    select
        estimated.portfolio,
        estimated.variant,
        estimated.date,
        coalesce(
            standing.level / lag(standing.level) over by_day,
            recorded.level / lag(recorded.level) over by_day,
            estimated.level / lag(estimated.level) over by_day
        ) as ratio,
        coalesce(standing.catch_up, recorded.catch_up, 0) as catch_up,
        coalesce(standing.observations, estimated.observations) as observations,
        coalesce(standing.carried_prices, estimated.carried_prices) as carried_prices,
        coalesce(standing.is_provisional, estimated.is_provisional) as is_provisional
    from {{ ref('int_reit__levels') }} as estimated
    left join {{ ref('int_reit__levels') }} as standing
        on estimated.portfolio || '.' || estimated.variant = standing.portfolio and estimated.date = standing.date
    left join {{ ref('stg_published_levels') }} as recorded
        on estimated.portfolio || '.' || estimated.variant = recorded.index_id and estimated.date = recorded.period_end
    where not estimated.is_standing
    window by_day as (partition by estimated.portfolio, estimated.variant order by estimated.date)
)

select
    weights.variant,
    ratios.date,
    weights.portfolio,
    spans.date as rebalanced_on,
    weights.weight * product(if(ratios.date = spans.date, 1, ratios.ratio)) over (
        partition by weights.variant, weights.portfolio, spans.date order by ratios.date
    ) as closing_value,
    closing_value / ratios.ratio as opening_value,
    ratios.date < spans.next_date as is_held_after_close,
    ratios.observations,
    ratios.carried_prices,
    ratios.is_provisional,
    ratios.catch_up
from weights
inner join spans on weights.variant = spans.variant and weights.date = spans.date
inner join ratios
    on
        weights.portfolio = ratios.portfolio
        and weights.variant = ratios.variant
        and ratios.date between spans.date and spans.next_date
