with flagged as (
    select row_id, 'duplicate' as reason, null as detail from {{ ref('int_home__duplicates') }}
    union all
    select row_id, 'multi_parcel' as reason, dwellings || ' dwellings on one deed' as detail
    from {{ ref('int_home__multi_parcel_sales') }}
    union all
    select row_id, 'bulk_sale' as reason, dwellings || ' sales at this price on this day' as detail
    from {{ ref('int_home__bulk_sales') }}
    union all
    select row_id, reason, detail from {{ ref('int_home__suspect_prices') }}
)

select
    row_id, null::varchar as market_id, area_code, period_end, null::varchar as category, sale_price, reason, detail
from {{ ref('int_home__sales') }}
where reason is not null
union all by name
select row_id, sales.area_code, sales.period_end, sales.sale_price, flagged.reason, flagged.detail
from {{ ref('int_home__sales') }} as sales
inner join flagged using (row_id)
where sales.reason is null
union all by name
select row_id, market_id, area_code, period_end, sale_price, reason
from {{ ref('int_home__market_sales') }}
where reason is not null
union all by name
select
    sales.* exclude (reason),
    case
        when sales.reason is not null then sales.reason
        when months.market_id is null then 'before_start'
        else 'disrupted_month'
    end as reason
from {{ ref('int_home__screened_sales') }} as sales
left join {{ ref('int_home__market_months') }} as months
    on sales.market_id = months.market_id and sales.period_end = months.period_end
where sales.reason is not null or months.is_disrupted is not false
