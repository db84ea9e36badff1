{{ config(materialized='working_view') }}

with set_aside as not materialized (
    select
        markets.market_id as scope,
        {{ period_of('excluded.period_end', 'markets.months_a_period') }} as period_end,
        -- A sale that was set aside has no tier, so it counts against each.
        replace('? low middle high ?.low ?.middle ?.high', '?', excluded.category) as tags,
        excluded.row_id,
        excluded.reason,
        sales.sale_subject as subject,
        excluded.sale_price as value,
        {{ place_key('sales.area_code', "coalesce(upper(sales.neighborhood), '')", 'null') }} as place_key,
        sales.property_type as category
    from {{ ref('int_home__excluded_sales') }} as excluded
    inner join {{ ref('int_home__market_counties') }} as markets on excluded.area_code = markets.area_code
    inner join {{ ref('int_home__sales') }} as sales on excluded.row_id = sales.row_id
    where excluded.market_id is null or excluded.market_id = markets.market_id
),

in_cells as (
    select market_id, period_end, row_id, neighborhood || ' / ' || category as cell
    from {{ ref('int_home__quality_prices') }}
    where is_served
),

places as (
    select market_id, place_key, category, string_agg(evidence_tag, ' ' order by evidence_tag) as tags
    from {{ ref('int_home__places') }}
    group by all
),

placed as (
    select market_id, sales.period_end, sales.row_id, places.tags
    from {{ ref('int_home__quality_sales') }} as sales
    inner join places using (market_id, place_key, category)
),

quality_markets as (
    select market_id, quality_inputs from {{ ref('int_home__market_parameters') }}
    semi join {{ ref('int_home__quality_series') }} using (market_id)
)

select
    used.market_id as scope,
    used.period_end,
    concat_ws(' ', used.category, used.market_tier, used.category || '.' || used.category_tier) as tags,
    used.row_id,
    null::varchar as reason,
    sales.sale_subject as subject,
    used.sale_price as value
from {{ ref('int_home__tiered_sales') }} as used
inner join {{ ref('int_home__sales') }} as sales on used.row_id = sales.row_id
union all
select * exclude (place_key, category) from set_aside
union all
select
    set_aside.* exclude (place_key, category)
    replace (set_aside.scope || '.constant_quality' as scope, coalesce(places.tags, '') as tags)
from set_aside
left join places
    on
        set_aside.scope = places.market_id
        and set_aside.place_key = places.place_key
        and set_aside.category = places.category
where
    set_aside.scope in (
        select quality_markets.market_id from quality_markets
        where quality_markets.quality_inputs = 'fenced_prices' or set_aside.reason not in ('bottom_share', 'outlier')
    )
union all
select
    market_id || '.constant_quality' as scope,
    period_end,
    coalesce(placed.tags, '') as tags,
    row_id,
    if(in_cells.cell is null, 'no_cell', null) as reason,
    in_cells.cell as subject,
    sales.sale_price as value
from {{ ref('int_home__quality_inputs') }} as sales
inner join quality_markets using (market_id)
left join in_cells using (market_id, period_end, row_id)
left join placed using (market_id, period_end, row_id)
