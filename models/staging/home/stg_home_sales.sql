{{ config(materialized='working_view') }}

with sales as (
    {{ feed_rows('home_sales', 'feed.sale_date') }}
)

select
    * replace (
        {{ area_code('area_code', 'county_fips') }} as area_code,
        sale_price * (1 + coalesce(tax_to_add, 0)) as sale_price,
        coalesce(reason, case when coalesce(area_code, county_fips) is null then 'missing_value' end) as reason,
        coalesce(detail, case when coalesce(area_code, county_fips) is null then 'it has no area' end) as detail
    )
from sales
