select
    markets.market_id,
    {{ period_of('sales.period_end', 'markets.months_a_period') }} as period_end,
    count(*) as sale_count,
    {{ percentiles('ln(sales.sale_price)') }} as percentiles
from {{ ref('int_home__single_sales') }} as sales
inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
where sales.action is distinct from 'exclude_sale'
group by all
