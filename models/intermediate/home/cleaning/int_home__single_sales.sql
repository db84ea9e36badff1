with decisions as (
    {{ sale_decisions('home') }}
),

flagged as (
    select row_id from {{ ref('int_home__duplicates') }}
    union all
    select row_id from {{ ref('int_home__multi_parcel_sales') }}
    union all
    select row_id from {{ ref('int_home__bulk_sales') }}
)

select
    sales.row_id,
    sales.area_code,
    coalesce(sales.property_id, if(sales.sale_date >= blocks.is_block_from, null, sales.address)) as property_id,
    sales.sale_date,
    sales.period_end,
    sales.sale_price,
    sales.property_type,
    sales.year_built,
    sales.is_new,
    decisions.action,
    decisions.decision_id
from {{ ref('int_home__sales') }} as sales
anti join flagged on sales.row_id = flagged.row_id
left join {{ ref('int_home__block_addresses') }} as blocks
    on sales.area_code = blocks.area_code and sales.address = blocks.address
left join decisions
    on
        sales.area_code = {{ area_code('decisions.place') }}
        and sales.sale_name = decisions.property_id
        and sales.sale_date = decisions.sale_date
where sales.reason is null
