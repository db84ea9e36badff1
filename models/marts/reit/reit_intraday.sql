{{ config(materialized='working_view') }}

with quotes as (
    select *, quoted_at::date as date from {{ ref('stg_quotes') }} where reason is null
),

times as (
    select distinct quotes.quoted_at, quotes.date, indexes.index_id, indexes.variant
    from quotes
    cross join {{ ref('int_reit__indexes') }} as indexes
),

held as (
    select times.*, plan.period_end, plan.proposed_level, plan.published_level, plan.status
    from times
    asof inner join {{ ref('release_reit') }} as plan on times.index_id = plan.index_id and times.date > plan.period_end
),

events as (
    select
        days.date,
        days.period_end,
        events.security_id,
        product(events.ratio) filter (events.action in ('split', 'bonus')) as split_ratio,
        sum(events.amount) filter (events.action = 'dividend') as dividend,
        sum(events.amount) filter (events.action = 'special_dividend') as special_dividend,
        bool_or(events.action in ('rights', 'spin_off')) as awaits_close
    from (select distinct held.date, held.period_end from held) as days
    inner join {{ ref('int_daily__events') }} as events
        on days.date >= events.ex_date and days.period_end < coalesce(events.date, days.date)
    group by all
),

priced as (
    select
        held.*,
        holdings.weight,
        holdings.close / coalesce(events.split_ratio, 1) as last_close,
        -- A rights issue or spin-off is valued only at the close, so its security stays at the last one.
        case when quotes.date = held.date and events.awaits_close is not true then quotes.price end as price,
        coalesce(events.special_dividend, 0)
        + case when held.variant = 'total_return' then coalesce(events.dividend, 0) else 0 end as cash
    from held
    inner join {{ ref('int_reit__holdings') }} as holdings
        on held.index_id = holdings.index_id and held.period_end = holdings.period_end
    asof left join quotes on holdings.security_id = quotes.security_id and held.quoted_at >= quotes.quoted_at
    left join events
        on held.date = events.date and held.period_end = events.period_end and holdings.security_id = events.security_id
)

select
    priced.index_id,
    priced.quoted_at,
    case when priced.status = 'published' then priced.published_level else priced.proposed_level end
    * sum(priced.weight * coalesce(priced.price, priced.last_close - priced.cash) / priced.last_close)
    / sum(priced.weight * (1 - priced.cash / priced.last_close)) as level,
    priced.period_end,
    count(priced.price) as observations,
    run.is_synthetic
from priced
cross join {{ source('workspace', 'run') }} as run
group by
    priced.index_id, priced.quoted_at, priced.period_end, priced.status, priced.published_level, priced.proposed_level,
    run.is_synthetic
