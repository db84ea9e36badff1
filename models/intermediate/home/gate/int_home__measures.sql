with cells as (
    select *, sum(centre * sale_count) over period / sum(sale_count) over period as market_centre
    from {{ ref('int_home__type_figures') }}
    window period as (partition by market_id, period_end)
),

-- Less what its area and type usually fetch above the market, so that a change in their mix moves nothing.
levelled as (
    select
        *,
        centre - median(centre - market_centre) over (partition by market_id, area_code, property_type) as like_price
    from cells
),

markets as (
    select
        market_id,
        period_end,
        property_type,
        sum(sale_count)::bigint as sale_count,
        weighted_avg(spread, sale_count) as spread,
        weighted_avg(like_price, sale_count) as raw,
        weighted_avg(roundness, sale_count) as roundness
    from levelled
    group by grouping sets ((market_id, period_end), (market_id, period_end, property_type))  -- noqa: PRS
)

select market_id, period_end, coalesce(property_type, 'raw') as measure, raw as value, sale_count, spread from markets
union all
-- Round and odd prices lie about one zero apart.
select market_id, period_end, 'roundness', roundness, sale_count, 1 from markets where property_type is null
union all
select market_id, period_end, 'quality', log_value, sale_count, sqrt(variance * sale_count)
from {{ ref('int_home__quality_series') }}
where log_value is not null
union all
select market_id, period_end, 'plain', list_avg(percentiles), sale_count, list_stddev_pop(percentiles)
from {{ ref('int_home__price_ranges') }}
