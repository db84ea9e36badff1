{{ config(materialized='working_view') }}

with trades as (
    select trades.*, contracts.* exclude (index_id, contract_month)
    from {{ ref('stg_contract_trades') }} as trades
    inner join {{ ref('commercial_contracts') }} as contracts
        on trades.index_id = contracts.index_id and trades.contract_month = contracts.contract_month
    where trades.reason is null and trades.quantity <> 0
),

marks as (
    select trades.trade_id, prices.date as marked_on, prices.price, false as is_final
    from trades
    inner join {{ ref('stg_contract_prices') }} as prices
        on
            trades.index_id = prices.index_id
            and trades.contract_month = prices.contract_month
            and trades.instrument = prices.instrument
            and coalesce(trades.strike, 0) = coalesce(prices.strike, 0)
    where prices.reason is null and prices.date between trades.traded_on and trades.last_trading_day
    union all
    select
        trade_id,
        settles_on as marked_on,
        case instrument
            when 'call' then greatest(settlement_level - strike, 0)
            when 'put' then greatest(strike - settlement_level, 0)
            else settlement_level
        end as price,
        true as is_final
    from trades
    where settlement_level is not null
)

select
    trades.trade_id,
    trades.account,
    trades.index_id,
    trades.contract_month,
    trades.instrument,
    trades.strike,
    trades.quantity,
    marks.marked_on,
    marks.price as mark,
    marks.is_final,
    -- The difference of two totals in cents, so that the days add up to the whole.
    round(trades.quantity * trades.contract_multiplier * (marks.price - trades.trade_price), 2) as total_cash_flow,
    round(
        total_cash_flow
        - coalesce(lag(total_cash_flow) over (partition by trades.trade_id order by marks.marked_on), 0),
        2
    ) as cash_flow,
    trades.is_synthetic
from trades
inner join marks on trades.trade_id = marks.trade_id
