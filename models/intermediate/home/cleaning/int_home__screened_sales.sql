{{ config(materialized='working_view') }}

select
    sales.* exclude (is_bottom_share),
    case
        when sales.is_bottom_share then 'bottom_share'
        when sales.sale_price not between fences.lower_fence and fences.upper_fence then 'outlier'
    end as reason
from {{ ref('int_home__bottom_share') }} as sales
left join {{ ref('int_home__outlier_fences') }} as fences
    on sales.market_id = fences.market_id and sales.period_end = fences.period_end and sales.category = fences.category
