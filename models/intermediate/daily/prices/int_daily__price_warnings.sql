with prices as not materialized (
    select * from {{ ref('int_daily__prices') }}
),

days as (
    select * from {{ ref('int_daily__days') }}
),

histories as (
    select
        security_id,
        min(date) as first_day,
        max(date) as last_day,
        count(*) as closes
    from prices
    group by all
)

select
    histories.security_id,
    'notice' as severity,
    format(
        '{} has no close on {} trading days since {}. Its last close is carried.', histories.security_id,
        last_day.day_number - first_day.day_number + 1 - histories.closes, histories.first_day
    ) as message
from histories
inner join days as first_day on histories.first_day = first_day.date
inner join days as last_day on histories.last_day = last_day.date
where last_day.day_number - first_day.day_number + 1 > histories.closes
union all
select
    security_id,
    'warning',
    format(
        '{} has a split of {} on {}, which is no simple ratio. If it was a spin-off, say so in corporate_actions.',
        security_id, ratio, ex_date
    )
from {{ ref('int_daily__events') }}
where
    action = 'split' and not is_declared and ratio > 0.05
    and not {{ is_simple_ratio('ratio', 20) }}
union all
select
    security_id,
    'warning',
    format('{} has its dividend of {} again on {}. It counts once.', security_id, amount, ex_date)
from {{ ref('int_daily__events') }}
where action = 'repeated_dividend'
