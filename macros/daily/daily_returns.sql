{#
    The daily families share the macros of this folder. A family supplies, for each of its portfolios:
      steps        the closes at which holdings may change, and how far each moves them to target
      targets      the weights that a step moves towards
      transfers    where a leaver's or a parent's weight goes
      adjustments  what each corporate action does to shares and cash, in each variant
    A cycle runs from one full rebalance to the next.
    Rows marked is_standing run on from the published holdings. There each index is a portfolio of one variant.
#}

{# Each security that a cycle may hold, on each of its days: how one holding of it grows. #}
{% macro daily_returns(family) -%}
with steps as (
    select * from {{ ref('int_' ~ family ~ '__steps') }}
),

named as (
    select portfolio, date, security_id from {{ ref('int_' ~ family ~ '__step_targets') }}
    union
    select portfolio, date, to_security_id from {{ ref('int_' ~ family ~ '__step_transfers') }} where to_security_id is not null
),

cycles as (
    select portfolio, cycle, min(date) as first_day, max(coalesce(next_date, date '9999-12-31')) as last_day
    from steps
    group by all
),

cycle_days as (
    select cycles.portfolio, cycles.cycle, days.date
    from cycles
    inner join {{ ref('int_daily__days') }} as days on days.date between cycles.first_day and cycles.last_day
    where days.has_data
),

held_days as (
    select distinct held.portfolio, held.security_id, cycle_days.date
    from (select distinct portfolio, cycle, security_id from named inner join steps using (portfolio, date)) as held
    inner join cycle_days using (portfolio, cycle)
),

day_steps as (
    select days.portfolio, days.date, steps.step
    from (select distinct portfolio, date from cycle_days) as days
    asof left join steps on days.portfolio = steps.portfolio and days.date > steps.date
),

priced as materialized (
    select held_days.*, prices.row_id, prices.close, prices.close / prices.last_close as price_ratio, prices.split_ratio
    from held_days
    left join {{ ref('int_daily__prices') }} as prices using (security_id, date)
),

gaps as (
    select security_id, date, earlier.close
    from (select distinct security_id, date from priced where close is null) as missing
    asof inner join (
        select security_id, date, close from {{ ref('int_daily__prices') }}
        where security_id in (select security_id from priced where close is null)
    ) as earlier using (security_id, date)
),

returns as (
    select
        priced.portfolio,
        variants.variant,
        variants.is_standing,
        priced.security_id,
        priced.date,
        day_steps.step,
        priced.row_id,
        -- A holding whose closes have all been withdrawn keeps the one that was published.
        case when priced.security_id = 'DEBT' then 1 else coalesce(priced.close, gaps.close, published.close) end as close,
        coalesce(priced.price_ratio, 1) * coalesce(adjustments.share_factor, 1)
        * coalesce(adjustments.exit_price / coalesce(priced.close, gaps.close, published.close), 1)
        * if(priced.date = published.next_date, published.close_correction, 1) as growth,
        if(priced.date = published.next_date, published.close_correction, 1) as close_correction,
        coalesce(adjustments.cash_share, 0) as cash_share,
        adjustments.cause
    from priced
    inner join ({{ variants(family) }}) as variants using (portfolio)
    inner join day_steps using (portfolio, date)
    left join gaps using (security_id, date)
    left join {{ ref('int_' ~ family ~ '__adjustments') }} as adjustments using (variant, security_id, date)
    left join (
        select distinct index_id, security_id, next_date, close, close_correction
        from {{ ref('int_' ~ family ~ '__published_holdings') }}
    ) as published on priced.portfolio = published.index_id and priced.security_id = published.security_id
)

select
    *,
    coalesce(product(growth) over (
        partition by portfolio, variant, security_id, step order by date rows between unbounded preceding and 1 preceding
    ), 1) as earlier_growth
from returns
{%- endmacro %}

{% macro variants(family) -%}
    select distinct
        portfolio, is_standing, unnest(if(is_standing, [split_part(portfolio, '.', -1)], ['price', 'total_return'])) as variant
    from {{ ref('int_' ~ family ~ '__steps') }}
{%- endmacro %}
