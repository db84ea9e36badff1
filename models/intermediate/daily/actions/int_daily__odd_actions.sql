with parameters as (
    select * from {{ ref('stg_parameters') }}
),

events as (
    select *, if(action in ('split', 'bonus'), 'split', 'dividend') as kind, coalesce(nullif(ratio, 0), amount) as size
    from {{ ref('int_daily__events') }}
    where date is not null and action in ('split', 'bonus', 'dividend', 'special_dividend')
),

-- Each action day's return in logs, with its actions and without them.
days as (
    select
        security_id,
        date,
        row_id,
        last_close,
        dividend,
        ln(1 + total_return) as with_actions,
        ln(close / last_close / split_ratio) as without_actions,
        abs(with_actions - without_actions) as worth
    from {{ ref('int_daily__prices') }}
    where
        last_close > 0
        and close > 0
        and (split_ratio <> 1 or dividend + special_dividend + rights_ratio + spun_off_value > 0)
),

large as (
    select days.* from days inner join parameters on days.worth > parameters.gate_min_action
),

market as (
    select date, ln(1 + median(total_return)) as move
    from {{ ref('int_daily__prices') }}
    where date in (select large.date from large)
    group by all
),

dividends as (
    select security_id, date, dividend / last_close as share, share / lag(share) over by_day as ratio
    from days
    where dividend > 0
    window by_day as (partition by security_id order by date)
),

found as (
    select
        events.security_id,
        events.date,
        'action_twice' as check_name,
        format('has a {} of {:.6g} on both {} and {}', events.kind, events.size, earlier.date, events.date) as finding
    from events
    inner join events as earlier on events.kind = earlier.kind and {{ repeats_event('size') }}
    union all
    select
        large.security_id, date, 'action_not_shown',
        format(
            'would return {:+.0f}% on {} with its actions, but its close moved only {:+.0f}%',
            {{ percent('large.with_actions') }}, date, {{ percent('large.without_actions') }}
        )
    from large
    inner join market using (date)
    -- Most of what the actions are worth is missing from the close.
    where abs(large.with_actions - market.move) - abs(large.without_actions - market.move) > large.worth / 2
    union all
    select
        dividends.security_id, dividends.date, 'action_not_shown',
        format('has a dividend on {} of {:.3g} times its last yield', dividends.date, dividends.ratio)
    from dividends
    inner join days using (security_id, date)
    cross join parameters
    where
        (dividends.ratio > parameters.gate_dividend_ratio and abs(days.with_actions) > abs(days.without_actions))
        or dividends.ratio * parameters.filing_unit_ratio < 1
)

select distinct on (security_id, date)
    found.*,
    greatest(days.worth, dividends.share / dividends.ratio) as worth,
    coalesce((
        select min(own.row_id) from {{ ref('int_daily__events') }} as own
        where own.security_id = found.security_id and own.date = found.date
    ), days.row_id) as row_id
from found
inner join days using (security_id, date)
left join dividends using (security_id, date)
order by security_id asc, date asc, found.check_name desc, found.finding asc
