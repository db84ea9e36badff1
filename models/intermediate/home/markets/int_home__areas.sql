with parameters as (
    select
        *,
        row(
            currency, nominal_price, suspect_ratio, townhouses, bulk_sales, list_price_step, block_address_sales,
            block_address_months, address_places
        )::varchar as cleaning
    from {{ ref('int_home__market_parameters') }}
)

select
    areas.area_code,
    min(parameters.nominal_price) as nominal_price,
    min(parameters.suspect_ratio) as suspect_ratio,
    min(parameters.townhouses) as townhouses,
    min(parameters.bulk_sales) as bulk_sales,
    min(parameters.list_price_step) as list_price_step,
    min(parameters.block_address_sales) as block_address_sales,
    min(parameters.block_address_months) as block_address_months,
    min(parameters.address_places) as address_places,
    min(parameters.months_a_period) as months_a_period,
    null::bigint as row_id,
    case
        when count(distinct cleaning) > 1
            then format(
                '{} share area {}, and differ in currency or in a parameter of cleaning, such as nominal_price. '
                || 'Make them agree.',
                string_agg(areas.market_id, ' and ' order by areas.market_id), areas.area_code
            )
    end as fault
from {{ ref('int_home__market_counties') }} as areas
inner join parameters on areas.market_id = parameters.market_id
group by areas.area_code
