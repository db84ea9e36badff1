with compared as (
    select
        coverage.*,
        median(coverage.cell_share) over recent as usual_share,
        coverage.log_area - median(coverage.log_area) over recent as size_move,
        coverage.scatter / nullif(median(coverage.scatter) over recent, 0) as scatter_ratio,
        -- Each limit is widened by the sampling error of few sales.
        1 / sqrt(coverage.sale_count) as slack,
        case
            when count(*) over recent < parameters.gate_recent_months then null
            when coverage.cell_share < parameters.gate_cell_share * usual_share
                then format(
                    '{:.0f}% of sales are in a known neighborhood, against a usual {:.0f}%',
                    100 * coverage.cell_share, 100 * usual_share
                )
            when abs(size_move) > parameters.gate_size_move + slack
                then format('floor areas are {:.2f} times the usual', exp(size_move))
            when scatter_ratio > parameters.gate_scatter_ratio + parameters.gate_count_errors * slack
                then format('prices stray from their neighborhoods {:.1f} times as far as usual', scatter_ratio)
        end as seen,
        parameters.as_of,
        parameters.months_a_period
    from {{ ref('int_home__quality_coverage') }} as coverage
    inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
    window recent as (
        partition by market_id order by coverage.period_end
        rows between parameters.gate_history_months preceding and 1 preceding  -- noqa: PRS
    )
),

files as (
    select market_id, period_end, arg_max(file_id, (sale_count, file_id)) as file_id
    from {{ ref('int_home__judged_months') }}
    group by all
)

select
    compared.series_id as subject,
    period_end,
    period_end as holds_from,
    'like_for_like' as check_name,
    concat_ws(' ', period_end, compared.sale_count, compared.seen) as figures,
    format('In {}, {}.', {{ period_name('period_end', 'compared.months_a_period') }}, compared.seen) as finding,
    files.file_id
from compared
inner join {{ ref('int_home__market_months') }} as months using (market_id, period_end)
left join files using (market_id, period_end)
qualify
    compared.seen is not null
    and lag(compared.seen) over (partition by market_id order by period_end) is null
    and months.due_on <= compared.as_of
    and months.hold is distinct from 'provisional'
    and (compared.series_id, period_end) not in (
        select (published.index_id, published.period_end) from {{ ref('stg_published_levels') }} as published
        where published.level is not null and published.reopened_by is null
    )
