{{ config(meta={'by_market': true}) }}

with fits as not materialized (
    {{ fit_months('run_months') }}
),

sales as not materialized (
    select market_id, fits.run_months, month_number, sales.neighborhood, sales.category, sales.relative_price
    from {{ ref('int_home__quality_sales') }} as sales
    inner join fits using (market_id, month_number)
),

rough as (
    select market_id, run_months, neighborhood, category, median(relative_price) as rough_level from sales group by all
)

select market_id, run_months, sales.month_number, median(rough.rough_level - sales.relative_price) as mix_effect
from sales
inner join rough using (market_id, run_months, neighborhood, category)
group by all
