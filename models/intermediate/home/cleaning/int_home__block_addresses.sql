with sales as not materialized (
    select area_code, address, sale_date
    from {{ ref('int_home__sales') }}
    anti join {{ ref('int_home__duplicates') }} using (row_id)
    where reason is null and property_id is null and address is not null
),

-- A first pass, so that only a few rows need be sorted.
busy as (
    select area_code, sales.address, areas.block_address_sales, areas.block_address_months
    from sales
    inner join {{ ref('int_home__areas') }} as areas using (area_code)
    group by all
    having count(*) >= nullif(areas.block_address_sales, 0)
),

crowded as (
    select area_code, address, sales.sale_date
    from sales
    inner join busy using (area_code, address)
    qualify
        lag(sales.sale_date, busy.block_address_sales - 1)
            over (partition by area_code, address order by sales.sale_date)
        > sales.sale_date - to_months(busy.block_address_months)
)

select area_code, address, min(sale_date) as is_block_from from crowded group by all
