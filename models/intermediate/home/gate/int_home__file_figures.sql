with cells as (
    select
        markets.market_id,
        sales.area_code,
        sales.property_type,
        {{ period_of('sales.period_end', 'markets.months_a_period') }} as period_end,
        {{ file_of('sales.row_id') }} as file_id,
        count(*) as sale_count,
        avg(ln(sales.sale_price)) as log_price
    from {{ ref('int_home__single_sales') }} as sales
    inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
    where sales.action is distinct from 'exclude_sale'
    group by all
),

-- Each file's homes are compared with the same area's homes of the same type, in all files of the period before.
compared as (
    select
        *,
        log_price - sum(log_price * sale_count) over period_before / sum(sale_count) over period_before as price_change,
        sum(sale_count) over this_period - coalesce(sum(sale_count) over period_before, 0) as count_change,
        sale_count / sum(sale_count) over this_period as share
    from cells
    window
        this_period as (partition by market_id, area_code, property_type, period_end),
        period_before as (
            partition by market_id, area_code, property_type
            order by period_end groups between 1 preceding and 1 preceding
        )
)

select
    market_id,
    period_end,
    file_id,
    sum(sale_count)::bigint as sale_count,
    weighted_avg(price_change, sale_count) as price_change,
    sum(count_change * share) as count_change,
    period_end = min(period_end) over same_file as is_first,
    period_end = max(period_end) over same_file as is_last
from compared
group by market_id, period_end, file_id
window same_file as (partition by market_id, file_id)
