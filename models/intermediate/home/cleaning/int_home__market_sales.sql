{{ config(materialized='working_view') }}

{% set period = period_of('sales.period_end', 'markets.months_a_period') %}
select
    markets.market_id,
    markets.new_construction_years,
    sales.* exclude (action, decision_id) replace ({{ period }} as period_end),
    case
        when spans.data_from is null or {{ period }} < spans.data_from then 'before_start'
        when {{ period }} > spans.data_to then 'disrupted_month'
    end as reason
from {{ ref('int_home__single_sales') }} as sales
anti join {{ ref('int_home__suspect_prices') }} as suspect on sales.row_id = suspect.row_id
inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
inner join {{ ref('int_home__data_spans') }} as spans on markets.market_id = spans.market_id
