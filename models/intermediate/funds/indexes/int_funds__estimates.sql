with parameters as (
    select * from {{ ref('int_funds__parameters') }}
),

frozen as (
    {{ frozen_indexes('funds') }}
),

published as (
    select index_id, max(period_end) as last_period
    from {{ ref('stg_published_levels') }}
    where level is not null and reopened_by is null
    group by all
),

returns as (
    select
        returns.*,
        returns.fund_count >= parameters.min_funds as has_enough_funds,
        coalesce(
            frozen.base_period,
            {{ quarter_before(
                'min(returns.period_end) filter (has_enough_funds) over (partition by returns.index_id)'
            ) }}
        ) as base_period,
        -- A quarter that was complete when published stays so, whoever joins later, until a decision reopens it.
        not returns.is_complete
        and returns.period_end > coalesce(published.last_period, date '1900-01-01') as is_awaited
    from {{ ref('int_funds__series_returns') }} as returns
    cross join parameters
    left join frozen on returns.index_id = frozen.index_id
    left join published on returns.index_id = published.index_id
),

linked as (
    select
        returns.index_id,
        returns.period_end,
        returns.base_period,
        -- The return of one or two funds must not be recoverable from later levels.
        parameters.base_value
        * product(case when returns.has_enough_funds then 1 + returns.total_return else 1 end)
            over by_quarter
            as estimate,
        returns.fund_count as observations,
        case
            when
                coalesce(max(returns.period_end) filter (returns.has_enough_funds) over earlier, returns.base_period)
                < {{ quarter_before('returns.period_end') }}
                then 'resumed'
        end as flags,
        case
            when bool_or(returns.is_awaited) over by_quarter then 'provisional'
            when not returns.has_enough_funds then 'disrupted'
        end as hold
    from returns
    cross join parameters
    where returns.period_end > returns.base_period
    window
        by_quarter as (partition by returns.index_id order by returns.period_end),
        earlier as (by_quarter rows between unbounded preceding and 1 preceding)
),

with_bases as (
    select * exclude (base_period) from linked
    union all
    select
        linked.index_id,
        linked.base_period,
        parameters.base_value,
        linked.observations,
        null,
        -- The base is released with the first return.
        case when linked.hold is not null or calendar.due_on > parameters.as_of then 'launch_window' end
    from linked
    cross join parameters
    left join {{ ref('int_funds__calendar') }} as calendar on linked.period_end = calendar.period_end
    qualify row_number() over (partition by linked.index_id order by linked.period_end) = 1
)

select *, null::double as lower_95, null::double as upper_95, true as is_reset from with_bases
