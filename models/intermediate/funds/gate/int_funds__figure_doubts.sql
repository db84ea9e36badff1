{#
    A steady figure changes little from quarter to quarter, and a flow may be sent for the year to date. A lumpy one may
    swing or be 0, and an erratic one may do anything. Only a signed one can be negative.
#}
{% set reported = {
    'advisory_fees': 'steady flow', 'fund_debt_interest': 'lumpy', 'fund_debt': 'erratic', 'fund_debt_draws': 'erratic',
    'fund_debt_repayments': 'erratic', 'cash': 'lumpy', 'cash_interest': 'lumpy', 'other_investments': 'lumpy',
    'net_investment_income': 'signed flow', 'incentive_fees': 'signed',
} %}
{% set summed = {
    'noi': 'signed flow', 'debt_interest': 'steady flow', 'investment_nav': 'steady', 'debt': 'erratic', 'capex': 'lumpy',
    'capital_receipts': 'erratic', 'debt_draws': 'erratic', 'debt_repayments': 'erratic',
} %}
with reports as (
    select * from {{ ref('int_funds__reports') }}
),

properties as (
    select
        fund_id,
        period_end,
        min(row_id) as row_id,
        {% for name in summed %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        sum(leased_share * capital_value) as leased_value,
        sum(greatest(opening_value, capital_value)) as whole
    from {{ ref('int_funds__property_spans') }}
    where reason is distinct from 'already_sold'
    group by all
),

figures as (
    {% for name, kind in reported.items() %}
        select
            fund_id, period_end, row_id, '{{ name }}' as cell, '{{ kind }}' as kind, {{ name }} as amount, gav as whole
        from reports
        union all
    {% endfor %}
    {% for name in ['us_share', 'real_estate_share', 'private_equity_share'] %}
        select fund_id, period_end, row_id, '{{ name }}', 'steady', {{ name }} * gav, gav from reports
        union all
    {% endfor %}
    {% for name, kind in summed.items() %}
        select fund_id, period_end, row_id, '{{ name }}', '{{ kind }}', {{ name }}, whole from properties
        union all
    {% endfor %}
    select fund_id, period_end, row_id, 'leased_share', 'steady', leased_value, whole from properties
),

-- As shares of the fund, so that a fund may grow.
compared as (
    select
        *,
        coalesce(amount, 0) / whole as share,
        if(lag(period_end) over by_quarter = {{ quarter_before('period_end') }}, lag(share) over by_quarter, null)
            as last_share,
        share / nullif(last_share, 0) as ratio
    from figures
    where whole > 0 and row_id is not null
    window by_quarter as (partition by fund_id, cell order by period_end)
),

judged as (
    select
        compared.*,
        case
            when share < 0 and not starts_with(kind, 'signed') then 'sign'
            when
                ends_with(kind, 'flow') and ratio > gate_cumulative_ratio and round(ratio) = quarter(period_end)
                and (kind = 'steady flow' or share > gate_material_share)
                then 'cumulative_income'
            when
                starts_with(kind, 'steady')
                and last_share > 0
                and ratio not between 1 / gate_scale_ratio and gate_scale_ratio
                then 'scale'
            when kind = 'lumpy' and ratio > 0 and ratio not between 1 / gate_unit_ratio and gate_unit_ratio then 'scale'
            when abs(share) > case kind when 'signed' then gate_peer_gap when 'erratic' then 1 end then 'scale'
        end as check_name
    from compared
    cross join {{ ref('int_funds__parameters') }}
)

select
    fund_id,
    period_end,
    check_name,
    row_id,
    case
        when
            check_name = 'sign'
            then format('{} is {:,.0f}, but a cost or a balance is written as a positive amount', cell, amount)
        when check_name = 'cumulative_income'
            then format('{} is {:.1f} times the last quarter''s, as if it were the year to date', cell, ratio)
        when kind in ('signed', 'erratic') then format('{} is {:.3g} times the size of the fund', cell, share)
        else format('{} is {:.4g} times the last quarter''s, for the size of the fund', cell, ratio)
    end as finding,
    abs(share - if(check_name = 'sign', 0, coalesce(last_share, 0))) * whole as nav_gap
from judged
window by_quarter as (partition by fund_id, cell order by period_end)
-- A figure that returns to what it was is no new doubt.
qualify check_name is not null and not coalesce(
    check_name = 'scale' and lag(check_name) over by_quarter is not null
    and abs(share - lag(last_share) over by_quarter) < abs(share - last_share) / 2, false
)
