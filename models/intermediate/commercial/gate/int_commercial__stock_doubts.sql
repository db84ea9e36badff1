with reported as (
    select
        *,
        stock_sqft / lag(stock_sqft) over (partition by metro_group, sector order by reference_year) as change
    from {{ ref('stg_commercial_stock') }}
    where reason is null
),

-- A month is weighted by the last weight date before it.
weighted_months as (
    select dates.weight_date, min(months.period_end) as period_end
    from {{ ref('int_commercial__judged_months') }} as months
    asof inner join {{ ref('int_commercial__weight_dates') }} as dates on months.period_end > dates.weight_date
    group by all
),

sold as (
    select metro_group, sector, sum(building_sqft) as sold_sqft
    from {{ ref('int_commercial__lots') }}
    where reason is null
    group by all
),

in_use as (
    select
        reported.*,
        weighted_months.period_end,
        sold.sold_sqft / reported.stock_sqft as turnover,
        turnover / quantile_disc(turnover, 0.5) over same_date as against_others,
        -- If all the figures change alike, no weight does.
        max(coalesce(reported.change, 1)) over same_date
        / min(coalesce(reported.change, 1)) over same_date as unevenness
    from {{ ref('int_commercial__stock') }}
    inner join weighted_months using (weight_date)
    inner join reported using (metro_group, sector, reference_year)
    inner join sold using (metro_group, sector)
    window same_date as (partition by weight_date)
),

judged as (
    select
        in_use.*,
        case
            when in_use.stock_sqft = 0 then 'nothing'
            when
                greatest(in_use.change, 1 / in_use.change) > parameters.gate_stock_ratio
                and in_use.unevenness > parameters.gate_stock_ratio
                then format('{:.4g} times its last figure', in_use.change)
            when
                in_use.change is null
                and greatest(in_use.against_others, 1 / in_use.against_others) > parameters.gate_turnover_ratio
                then format('{:.4g} times what its sales suggest, beside the other stock', 1 / in_use.against_others)
        end as seen
    from in_use
    cross join {{ ref('int_commercial__parameters') }} as parameters
)

select distinct on (row_id)
    'commercial' as subject,
    period_end,
    period_end as holds_from,
    'stock' as check_name,
    concat_ws(' ', metro_group, sector, reference_year, stock_sqft) as figures,
    format(
        'The {} {} stock of {}, in row {}, is {}.',
        metro_group,
        sector,
        reference_year,
        {{ row_number_of('row_id') }},
        seen
    ) as finding,
    {{ file_of('row_id') }} as file_id
from judged
where seen is not null
order by row_id, period_end
