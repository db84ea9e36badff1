with composite_days as (
    {{ composite_days(ref('int_reit__standing_sectors'), catches_up=true) }}
),

starts as (
    select distinct index_id, variant, date, level, divisor
    from {{ ref('int_reit__published_holdings') }}
    where portfolio = 'reit.composite'
)

{{ standing_values('reit') }}
union all
select
    starts.index_id,
    days.date,
    starts.level * product(days.level_ratio) over (partition by days.variant order by days.date),
    starts.divisor,
    days.observations::bigint,
    days.carried_prices::bigint,
    days.is_provisional,
    days.catch_up
from composite_days as days
inner join starts on days.variant = starts.variant and days.date > starts.date
