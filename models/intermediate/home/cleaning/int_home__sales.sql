{{ config(materialized='working_view') }}

with types as (
    select * from {{ ref('nyc_home_types') }}
),

nyc as (
    select
        sales.*,
        sales.county_fips as area_code,
        coalesce(by_category.property_type, by_class.property_type) as property_type,
        case
            when by_category.property_type = 'coop' then sales.lot_id || '-' || sales.flat_id else sales.lot_id
        end as property_id
    from {{ ref('stg_nyc_sales') }} as sales
    left join types as by_category on sales.category_code = by_category.code
    left join types as by_class on sales.building_class = by_class.code
),

sales as (
    select
        row_id, area_code, property_id, sale_date, sale_price, property_type, year_built, deed_id, known_on, file_rank,
        reason, detail, neighborhood, block_id, true as is_deed_inferred,
        -- A flat's row often gives the whole building's.
        case when property_type = 'one_family' then building_sqft end as floor_area
    from nyc
    union all by name
    select
        * exclude (county_fips, address) replace (
            case
                when property_type in ('terraced', 'semi_detached') then 'townhouse'
                when reason is null then coalesce(property_type, 'unclassified')
                else property_type
            end as property_type
        ),
        address as written_address,
        {{ plain_address('address') }} as address
    from {{ ref('stg_home_sales') }}
)

select
    sales.* exclude (reason),
    last_day(sales.sale_date) as period_end,
    coalesce(sales.property_id, sales.sale_id, {{ plain_address('sales.written_address') }}) as sale_name,
    'home:' || sales.area_code || ':' || sale_name || ':' || sales.sale_date as sale_subject,
    case
        when sales.reason is not null then sales.reason
        when sales.record_status = 'deleted' then 'deleted_record'
        when sales.record_status = 'not_market' then 'not_market_sale'
        when
            coalesce(sales.property_type, '') not in ('one_family', 'townhouse', 'condo', 'coop', 'unclassified')
            or (sales.property_type = 'townhouse' and areas.townhouses = 'out_of_scope')
            then 'out_of_scope'
        when areas.area_code is null then 'no_market'
        when sales.sale_price <= areas.nominal_price then 'nominal_price'
    end as reason,
    -- Any row that could be read speaks for its record, even one that is no sale.
    sales.reason is null as is_readable
from sales
left join {{ ref('int_home__areas') }} as areas on sales.area_code = areas.area_code
