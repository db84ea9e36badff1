with coverage as (
    select market_id, 'constant_quality' as method, 1 - weighted_avg(cell_share, sale_count) as share_left_out
    from {{ ref('int_home__quality_coverage') }}
    group by all
)

select
    market_id,
    parameters.market_name,
    scores.* exclude (market_id),
    revisions.revision,
    coverage.share_left_out,
    case
        when
            method = 'repeat_sales'
            and scores.first_period + to_years(parameters.repeat_short_years) > scores.last_period
            then format(
                'Under {} years of data: renovated homes, sold again quickly, bias it upwards.',
                parameters.repeat_short_years
            )
    end as caution,
    run.is_synthetic
from {{ ref('int_home__method_scores') }} as scores
inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
left join {{ ref('int_home__method_revisions') }} as revisions using (market_id, method)
left join coverage using (market_id, method)
cross join {{ source('workspace', 'run') }} as run
