with repeats as (
    select
        fund_id,
        period_end,
        sum(capital_value) filter (capital_value = opening_value) / sum(capital_value) as repeated_share,
        bool_and(noi = last_noi) filter (capital_value = opening_value) as repeats_noi
    from (
        select *, lag(noi) over by_quarter as last_noi
        from {{ ref('int_funds__property_spans') }}
        window by_quarter as (partition by fund_id, property_id order by period_end)
    )
    group by all
),

bridges as (
    select subject as fund_id, period_end, other_effect from {{ ref('int_funds__bridges') }}
    where kind = 'fund' and asset_debt_effect is not null
),

compared as (
    select
        totals.*,
        parameters.*,
        tests.debt,
        tests.debt - coalesce(reports.fund_debt, 0) as mortgages,
        repeats.repeated_share,
        repeats.repeats_noi,
        bridges.other_effect,
        (totals.gav - totals.nav - tests.debt) / nullif(totals.gav, 0) as unexplained,
        median(unexplained) over earlier as usual_unexplained,
        median(abs(bridges.other_effect)) over earlier as usual_other,
        abs(totals.real_estate_appreciation - totals.property_appreciation * totals.last_property_value)
            as appreciation_gap
    from {{ ref('int_funds__quarter_totals') }} as totals
    cross join {{ ref('int_funds__parameters') }} as parameters
    left join {{ ref('int_funds__tests') }} as tests using (fund_id, period_end)
    left join {{ ref('int_funds__reports') }} as reports using (fund_id, period_end)
    left join repeats using (fund_id, period_end)
    left join bridges using (fund_id, period_end)
    window
        by_quarter as (partition by fund_id order by period_end),
        earlier as (by_quarter rows between parameters.gate_usual_quarters preceding and 1 preceding)  -- noqa: PRS
),

balances as (
    select *, lag(unexplained) over (partition by fund_id order by period_end) as last_unexplained from compared
)

select
    fund_id,
    period_end,
    'debt_against_report' as check_name,
    coalesce(property_row_id, row_id) as row_id,
    format('its debts add up to {:,.0f} dollars, where gav less nav is {:,.0f}', debt, gav - nav) as finding,
    null::double as nav_gap
from balances
where
    -- Other liabilities and partners' shares leave a gap, but a steady one.
    least(abs(unexplained - last_unexplained), abs(unexplained - usual_unexplained)) > gate_balance_gap
    or (last_unexplained is null and unexplained < -gate_balance_gap)
    -- Mortgages that were always in thousands.
    or (
        last_unexplained is null
        and unexplained > max_other_liabilities
        and mortgages * gate_unit_ratio between 1 and unexplained * gav
    )
union all
select
    fund_id, period_end, 'stale_properties', property_row_id,
    format(
        'properties worth {:.0f}% of it repeat their last value, but its report shows a change',
        {{ in_percent('repeated_share') }}
    ),
    appreciation_gap
from balances
where
    repeated_share > gate_repeat_share
    -- A fund that appraises once a year repeats its values, but not its income.
    and appreciation_gap > if(repeats_noi, 0, gate_material_share * last_property_value)
union all
select
    fund_id, period_end, 'bridge', coalesce(property_row_id, row_id),
    format(
        'its properties, debts and cash leave {:+.1f}% of its gross return unexplained',
        {{ in_percent('other_effect') }}
    ),
    abs(other_effect * weighted_equity)
from balances
-- The timing of flows leaves more unexplained when the return is large.
where
    abs(other_effect) > gate_material_share + gate_bridge_errors * usual_other
    + abs(gross_return) / gate_bridge_errors
