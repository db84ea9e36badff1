with sales as not materialized (
    select row_id, area_code, period_end, hash(area_code, property_id, sale_price) as sale_hash
    from {{ ref('int_home__single_sales') }}
    where action is null and property_id is not null
),

repeated as (
    select sale_hash, min(period_end) as first_period from sales group by all having count(*) > 1
),

repeats as (
    select
        markets.market_id,
        sales.area_code,
        {{ period_of('sales.period_end', 'markets.months_a_period') }} as period_end,
        count(*) as repeat_count,
        max(repeated.first_period) as first_period,
        quantile_disc({{ file_of('sales.row_id') }}, 0.5) as file_id
    from sales
    inner join repeated on sales.sale_hash = repeated.sale_hash and sales.period_end > repeated.first_period
    inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
    group by all
),

compared as (
    select
        months.* exclude (file_id),
        repeats.* exclude (market_id, area_code, period_end),
        repeats.repeat_count >= greatest(parameters.gate_min_sales, parameters.gate_repeat_share * months.sale_count)
            as is_repeat
    from {{ ref('int_home__judged_months') }} as months
    inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
    left join repeats using (market_id, area_code, period_end)
)

select
    subject,
    period_end,
    holds_from,
    'repeated_sales' as check_name,
    figures,
    format(
        '{:,} of area {}''s {:,} sales in {} have the property and price of a sale in {} or before.',
        repeat_count, area_code, sale_count, period_name, strftime(first_period, '%Y-%m')
    ) as finding,
    file_id
from compared
qualify
    is_judged and is_repeat and lag(is_repeat) over (partition by subject, area_code order by period_end) is not true
