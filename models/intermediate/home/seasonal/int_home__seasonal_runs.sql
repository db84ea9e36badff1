with parameters as (
    select * from {{ ref('int_home__market_parameters') }}
),

months as (
    select * from {{ ref('int_home__market_months') }}
),

medians as (
    select * from {{ ref('int_home__seasonal_series') }}
),

strata as (
    select distinct series_id, market_id from medians
),

series as (
    select
        strata.series_id,
        strata.market_id,
        any_value(months.first_month) as first_month,
        list(medians.raw_median order by months.month_number) as medians
    from strata
    inner join months on strata.market_id = months.market_id
    left join medians on strata.series_id = medians.series_id and months.period_end = medians.period_end
    group by strata.series_id, strata.market_id
),

runs as (
    -- The launch run serves its own months. A later one is needed once a month follows it.
    select
        series.*,
        parameters.max_missing_share,
        12 // parameters.months_a_period as periods_a_year,
        unnest(generate_series(
            parameters.launch_months, greatest(len(series.medians) - 1, parameters.launch_months), periods_a_year
        )) as run_months
    from series
    inner join parameters on series.market_id = parameters.market_id
    where len(series.medians) >= parameters.launch_months
)

select
    series_id,
    run_months,
    first_month,
    periods_a_year,
    medians[:run_months] as medians,
    run_months - list_count(medians[:run_months]) as missing_months,
    case
        when missing_months > run_months * max_missing_share::decimal(9, 8)
            then format(
                '{} of its first {} {} have no median', missing_months, run_months,
                if(periods_a_year = 4, 'quarters', 'months')
            )
        when list_min(medians[:run_months]) = list_max(medians[:run_months]) then 'the series is constant'
    end as skip_reason
from runs
