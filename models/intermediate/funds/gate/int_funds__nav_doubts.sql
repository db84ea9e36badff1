with totals as (
    select * from {{ ref('int_funds__quarter_totals') }} cross join {{ ref('int_funds__parameters') }}
)

select
    totals.fund_id,
    totals.period_end,
    'nav_roll_forward' as check_name,
    totals.row_id,
    format('nav is {:,.0f} dollars from the last NAV plus flows, income and appreciation', totals.nav_gap) || coalesce((
        select format(', as if the {} of {} were given twice', min(flows.flow_type), min(flows.flow_date))
        from {{ ref('stg_fund_flows') }} as flows
        where
            flows.reason is null and flows.fund_id = totals.fund_id
            and {{ quarter_end_of('flows.flow_date') }} = totals.period_end
            and abs(flows.amount - abs(totals.nav_gap))
            <= {{ shared_parameter('same_amount_tolerance') }} * flows.amount
        having count(*) > 0
    ), '') as finding,
    abs(totals.nav_gap) as nav_gap
from totals
where abs(totals.nav_gap) > totals.gate_nav_effect * abs(totals.weighted_equity)
