with sales as not materialized (
    select area_code, address, sale_date
    from {{ ref('int_home__sales') }}
    anti join {{ ref('int_home__duplicates') }} using (row_id)
    where reason is null and property_id is null
),

-- A first pass on hashes, so that only a few rows need be sorted.
busy as (
    select hash(area_code, sales.address) as address_hash, areas.block_address_sales, areas.block_address_months
    from sales
    inner join {{ ref('int_home__areas') }} as areas using (area_code)
    group by all
    having count(*) >= nullif(areas.block_address_sales, 0)
),

crowded as (
    select sales.area_code, sales.address, sales.sale_date
    from sales
    inner join busy on if(sales.address is null, null, hash(sales.area_code, sales.address)) = busy.address_hash
    qualify
        lag(sales.sale_date, busy.block_address_sales - 1)
            over (partition by sales.area_code, sales.address order by sales.sale_date)
        > sales.sale_date - to_months(busy.block_address_months)
)

select area_code, address, min(sale_date) as is_block_from from crowded group by all
