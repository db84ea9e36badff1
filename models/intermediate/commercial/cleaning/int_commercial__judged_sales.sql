{{ config(materialized='working_view') }}

select
    sales.row_id,
    sales.metro_group,
    sales.region,
    sales.sector,
    sales.property_type,
    sales.property_id,
    concat_ws(':', 'commercial', sales.metro_group, sales.property_id, sales.sale_date) as sale_subject,
    sales.period_end,
    lots.deal_id,
    coalesce(sales.reason, case when duplicates.row_id is not null then 'duplicate' end, lots.reason) as reason,
    case lots.reason
        when 'missing_value' then 'a lot in the deal has no floor area'
        when 'multi_parcel' then 'the deal mixes property types'
        when 'too_small' then format('{:,.0f} sq ft', lots.deal_sqft)
        when 'low_price' then format('${:,.2f} a sq ft', lots.sale_price / lots.deal_sqft)
        when 'excluded_by_decision' then 'decision ' || lots.decision_id
        else sales.detail
    end as detail
from {{ ref('int_commercial__sales') }} as sales
left join {{ ref('int_commercial__duplicates') }} as duplicates on sales.row_id = duplicates.row_id
left join {{ ref('int_commercial__lots') }} as lots on sales.row_id = lots.row_id
