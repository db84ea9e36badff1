{# Weights sum to 1, contributions to the return, and the shares held after each close still give its level. #}
{% test daily_identities_hold(model, family) %}
with changes as (
    select
        index_id,
        period_end,
        estimate / lag(estimate) over (partition by index_id order by period_end) - 1 as change
    from {{ model }}
),

components as (
    select index_id, period_end, sum(contribution) as total from {{ ref('plumbline', 'int_' ~ family ~ '__components') }} group by all
),

holdings as (
    select index_id, period_end, sum(weight) as weight, sum(index_shares * close) as market_value
    from {{ ref('plumbline', 'int_' ~ family ~ '__holdings') }}
    group by all
)

select format('{} {}: the contributions do not add up to the return.', index_id, period_end) as message
from changes
left join components using (index_id, period_end)
where change is not null and not coalesce(abs(total - change) < 1e-9, false)
union all
select format('{} {}: the holdings weigh {}, not 1.', index_id, period_end, holdings.weight)
from changes
left join holdings using (index_id, period_end)
where not coalesce(abs(holdings.weight - 1) < 1e-9, false)
union all
select format('{} {}: the holdings after the close do not give the level.', holdings.index_id, holdings.period_end)
from holdings
inner join {{ ref('plumbline', 'int_' ~ family ~ '__levels') }} as levels
    on holdings.index_id = levels.portfolio || '.' || levels.variant and holdings.period_end = levels.date
where not coalesce(abs(holdings.market_value / levels.divisor / levels.level - 1) < 1e-9, false)
union all
select format('{} {}: the dividend is not less than the last close. Correct it.', security_id, date)
from {{ ref('plumbline', 'int_' ~ family ~ '__daily_returns') }}
where cash_share >= 1 and not is_standing
{% endtest %}
