with declared as (
    select * from {{ ref('stg_corporate_actions') }}
    where reason is null and action in ('split', 'bonus', 'dividend', 'special_dividend', 'rights', 'spin_off')
),

prices as not materialized (
    select * from {{ ref('stg_prices') }} where reason is null
),

closes as (
    select security_id, date, close, lag(close) over (partition by security_id order by date) as last_close
    from prices
    where security_id in (select unnest([declared.security_id, declared.other_security_id]) from declared)
),

placed as (
    select declared.*, closes.date, closes.close, closes.last_close, declared.ratio * child.close as spun_off_value
    from declared
    asof left join closes on declared.security_id = closes.security_id and declared.ex_date <= closes.date
    left join closes as child on declared.other_security_id = child.security_id and closes.date = child.date
),

-- What a vendor might show in place of the day's declared actions.
days as (
    select
        security_id,
        date,
        list(action) as actions,
        any_value(close) as closing_price,
        sum(amount) filter (action = 'special_dividend') as special_dividend,
        case
            when list_contains(actions, 'spin_off') then coalesce(
                sum(spun_off_value),
                any_value(last_close) / coalesce(product(ratio) filter (action in ('split', 'bonus')), 1)
                - closing_price
            )
        end as spun_off_value
    from placed
    group by security_id, date
),

dividends as (
    select
        prices.row_id,
        prices.security_id,
        prices.date,
        case
            when list_contains(days.actions, 'dividend') then 0
            when abs(prices.dividend / days.spun_off_value - 1) <= {{ shared_parameter('same_event_tolerance') }} then 0
            -- Some vendors add the special dividend to the ordinary one.
            when prices.dividend >= days.special_dividend * (1 - {{ shared_parameter('same_amount_tolerance') }})
                then if(
                    prices.dividend > days.special_dividend * (1 + {{ shared_parameter('same_amount_tolerance') }}),
                    prices.dividend - days.special_dividend, 0
                )
            else prices.dividend
        end as amount
    from prices
    left join days on prices.security_id = days.security_id and prices.date = days.date
    where prices.dividend > 0
),

splits as (
    select prices.row_id, prices.security_id, prices.date, prices.split_ratio as ratio
    from prices
    left join days on prices.security_id = days.security_id and prices.date = days.date
    where
        prices.split_ratio <> 1
        and not coalesce(
            list_has_any(days.actions, ['split', 'bonus'])
            -- A vendor's odd ratio on the day of a spin-off or rights issue is that event.
            or (
                list_has_any(days.actions, ['rights', 'spin_off'])
                and not {{ is_simple_ratio('prices.split_ratio', 3) }}
            ),
            false
        )
),

events as (
    select row_id, security_id, ex_date, date, action, amount, ratio, other_security_id, true as is_declared from placed
    union all
    select row_id, security_id, date as ex_date, date, 'dividend', amount, null, null, false
    from dividends
    where amount > 0
    union all
    select row_id, security_id, date as ex_date, date, 'split', null, ratio, null, false from splits
),

repeated as (
    select events.row_id
    from events
    semi join events as earlier on earlier.action = 'dividend' and {{ repeats_event('amount') }}
    where events.action = 'dividend'
)

select
    * replace (
        if(action = 'dividend' and row_id in (select repeated.row_id from repeated), 'repeated_dividend', action)
            as action
    )
from events
