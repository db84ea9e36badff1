with filings as (
    select
        * replace (
            coalesce(filed_on, min(filed_on) over (partition by security_id, period_end)) as filed_on,
            coalesce(shares_as_of, period_end) as shares_as_of
        )
    from {{ ref('stg_filings') }}
    where reason is null
),

closes as (
    select security_id, date, close from {{ ref('int_daily__prices') }}
    where security_id in (select filings.security_id from filings)
),

counted as (
    select
        filings.*,
        filings.shares_outstanding / coalesce(by_count.split_factor, 1) as as_dated,
        filings.shares_outstanding / coalesce(by_filing.split_factor, 1) as as_filed,
        last_value(case when as_dated = as_filed then as_dated end ignore nulls) over (
            partition by filings.security_id order by filings.filed_on, filings.period_end, filings.row_id
            rows between unbounded preceding and 1 preceding
        ) as last_count,
        closes.close * coalesce(by_close.split_factor, 1) as original_price
    from filings
    asof left join closes on filings.security_id = closes.security_id and filings.filed_on >= closes.date
    asof left join {{ ref('int_daily__split_factors') }} as by_close
        on closes.security_id = by_close.security_id and closes.date >= by_close.date
    asof left join {{ ref('int_daily__split_factors') }} as by_count
        on filings.security_id = by_count.security_id and filings.shares_as_of >= by_count.ex_date
    asof left join {{ ref('int_daily__split_factors') }} as by_filing
        on filings.security_id = by_filing.security_id and filings.filed_on >= by_filing.date
    where filings.filed_on is not null
),

figures as (
    select
        row_id, security_id, period_end, filed_on, total_liabilities as liabilities, total_liabilities, units,
        minority_interest, preferred_equity, cash, sector_revenue_share,
        case
            when abs(ln(as_filed / last_count)) < abs(ln(as_dated / last_count)) / 2 then as_filed else as_dated
        end as original_shares,
        original_shares as shares_outstanding,
        total_liabilities / (total_liabilities + original_shares * original_price) as leverage
    from counted
)

unpivot (select * exclude (original_shares) from figures)
on shares_outstanding, total_liabilities, units, minority_interest, preferred_equity, cash, sector_revenue_share
into name figure value value
