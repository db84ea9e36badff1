with sales as not materialized (
    select row_id, area_code, period_end, sale_date, sale_price, tax_to_add
    from {{ ref('int_home__sales') }}
    anti join {{ ref('int_home__duplicates') }} using (row_id)
    where reason is null and deed_id is null
),

odd_prices as (
    select sales.area_code, sales.period_end, sales.sale_date, sales.sale_price, count(*) as dwellings
    from sales
    inner join {{ ref('int_home__areas') }} as areas on sales.area_code = areas.area_code
    where
        areas.bulk_sales > 0
        and not {{ is_round('sales.sale_price / (1 + coalesce(sales.tax_to_add, 0))', 'areas.list_price_step', 0.001) }}
        -- A price before tax was itself rounded, so with the tax it can miss a list price by a little over a unit.
        and not coalesce(
            sales.tax_to_add > 0
            and {{ is_round('sales.sale_price', 'areas.list_price_step', '1 + sales.tax_to_add') }}, false
        )
    group by sales.area_code, sales.period_end, sales.sale_date, sales.sale_price, areas.bulk_sales
    having count(*) >= areas.bulk_sales
),

-- A register that gives only the month has all its sales on the month's first or last day.
undated as (
    select area_code, period_end
    from sales
    group by area_code, period_end
    having min(sale_date) = max(sale_date) and (min(sale_date) = period_end or day(min(sale_date)) = 1)
)

select sales.row_id, odd_prices.dwellings
from sales
inner join odd_prices using (area_code, period_end, sale_date, sale_price)
anti join undated using (area_code, period_end)
