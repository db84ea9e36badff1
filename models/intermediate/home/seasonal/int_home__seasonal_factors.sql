with medians as (
    select
        medians.*,
        if(parameters.months_a_period = 3, 'quarters', 'months') as periods,
        {{ run_serving('medians.month_number') }} as run_months
    from {{ ref('int_home__seasonal_series') }} as medians
    inner join {{ ref('int_home__market_parameters') }} as parameters on medians.market_id = parameters.market_id
),

runs as (
    select * from {{ ref('int_home__seasonal_runs') }}
),

x13 as (
    select * from {{ ref('int_home__x13_factors') }}
),

factors as (
    select series_id, run_months, unnest(factors) as factor, generate_subscripts(factors, 1) as month_number from x13
)

select
    medians.series_id,
    medians.period_end,
    medians.month_number,
    coalesce(factors.factor, 1) as seasonal_factor,
    case
        when runs.series_id is null then format('the market has under {} {}', medians.run_months, medians.periods)
        else coalesce(runs.skip_reason, 'X-13 refused it: ' || x13.refusal)
    end as unadjusted_reason
from medians
left join runs on medians.series_id = runs.series_id and medians.run_months = runs.run_months
left join x13 on medians.series_id = x13.series_id and medians.run_months = x13.run_months
left join factors
    on
        medians.series_id = factors.series_id
        and medians.run_months = factors.run_months
        and medians.month_number = factors.month_number
