with parameters as (
    select * from {{ ref('int_home__market_parameters') }}
),

referred as (
    select
        measures.*,
        months.month_number,
        coalesce(median(measures.value) over recent, median(measures.value) over following) as usual,
        measures.value - coalesce(lag(measures.value) over by_period, usual) as jump,
        measures.value - usual as own,
        avg(measures.value) over coming - usual as lasting,
        abs(own - lasting) < abs(lasting) as lasts,
        coalesce(months.month_number - lag(months.month_number) over by_period - 1, 0)
        * parameters.months_a_period * parameters.gate_gap_move as allowance,
        -- Fewer sales widen the deviation. More than usual do not narrow it, as prices also truly move.
        sqrt(least(measures.sale_count, median(measures.sale_count) over recent)) as root_count
    from {{ ref('int_home__measures') }} as measures
    inner join {{ ref('int_home__judged_months') }} as months using (market_id, period_end)
    inner join parameters using (market_id)
    where measures.sale_count >= parameters.gate_min_sales and months.month_number is not null
    window
        by_period as (partition by market_id, measures.measure order by period_end),
        recent as (by_period rows between parameters.gate_recent_months preceding and 1 preceding),  -- noqa: PRS
        following as (by_period rows between 1 following and parameters.gate_recent_months following),
        coming as (by_period rows between current row and parameters.gate_recent_months - 1 following)  -- noqa: PRS
),

scored as (
    select
        market_id,
        period_end,
        moves.measure,
        moves.sale_count,
        moves.span,
        moves.move,
        moves.lasts,
        moves.allowance > 0 as follows_gap,
        median(moves.spread) over history as usual_spread,
        greatest(
            {{ robust_deviation('moves.move * moves.root_count', 'history') }}, parameters.gate_min_error * usual_spread
        ) / moves.root_count as deviation,
        -- A crash slides, and an accident jumps. This also keeps the periods around a step from being doubted for it.
        abs(moves.move - moves.jump) < abs(moves.jump) or abs(moves.jump) > abs(moves.move) as is_abrupt,
        if(is_abrupt and moves.move <> 0, greatest(abs(moves.move) - moves.allowance, 0) / deviation, 0) as score
    from (unpivot referred on own, lasting into name span value move) as moves
    inner join parameters using (market_id)
    window history as (
        partition by market_id, moves.measure, moves.span order by moves.month_number
        range between parameters.launch_months preceding and parameters.launch_months following  -- noqa: PRS
    )
)

select distinct on (market_id, period_end, measure) * exclude (span, is_abrupt)
from scored
order by market_id asc, period_end asc, measure asc, score desc, span desc
