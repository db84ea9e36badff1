with exits as (
    select distinct on (actions.security_id, days.date) actions.*, days.date
    from {{ ref('stg_corporate_actions') }} as actions
    asof inner join {{ ref('int_daily__days') }} as days on actions.ex_date <= days.date
    where
        actions.reason is null
        and actions.action in ('merger', 'acquisition', 'delisting', 'bankruptcy', 'suspension')
    order by actions.security_id, days.date, actions.action = 'suspension', actions.action
),

closes as (
    select security_id, date, close, lag(date) over (partition by security_id order by date) as last_date
    from {{ ref('stg_prices') }}
    where reason is null and security_id in (select unnest([exits.security_id, exits.other_security_id]) from exits)
),

returns as (
    select exits.row_id, closes.date
    from exits
    inner join closes on exits.security_id = closes.security_id and exits.ex_date < closes.date
    where
        exits.action in ('delisting', 'bankruptcy')
        and closes.date - greatest(closes.last_date, exits.ex_date) > {{ shared_parameter('relisting_gap_days') }}
    union all
    select exits.row_id, securities.listed_on
    from exits
    inner join {{ ref('int_daily__securities') }} as securities
        on exits.security_id = securities.security_id and exits.ex_date < securities.listed_on
)

select
    exits.row_id,
    exits.security_id,
    exits.date,
    exits.action,
    case
        when exits.action in ('merger', 'acquisition') and exits.ratio > 0 and exits.other_security_id is not null
            then exits.ratio * survivor.close + coalesce(exits.amount, 0)
        else exits.amount
    end as amount,
    case when exits.action in ('merger', 'acquisition') then exits.other_security_id end as survivor_id,
    (select min(returns.date) from returns where returns.row_id = exits.row_id) as relisted_on
from exits
asof left join closes as survivor on exits.other_security_id = survivor.security_id and exits.date >= survivor.date
