with figures as (
    select
        markets.market_id,
        sales.area_code,
        sales.property_type,
        {{ period_of('sales.period_end', 'markets.months_a_period') }} as period_end,
        count(*) as sale_count,
        count(*) - count(sales.property_id) as unnamed_count,
        sum(hash(sales.sale_price)) as prices_hash,
        avg({{ roundness('sales.sale_price') }}) as roundness,
        {{ ends_and_centre('ln(sales.sale_price)') }} as prices
    from {{ ref('int_home__single_sales') }} as sales
    inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
    where sales.action is distinct from 'exclude_sale'
    group by all
)

select * exclude (prices), unnest(prices), {{ spread_between("prices['low_end']", "prices['high_end']") }} as spread
from figures
