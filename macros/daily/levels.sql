{# What each portfolio holds through each day, in units of its value at the last step. #}
{% macro positions(family) -%}
with books as (
    select portfolio, variant, step, security_id, string_agg(sleeve, '+' order by sleeve) as sleeve, sum(weight) as weight
    from {{ ref('int_' ~ family ~ '__books') }}
    group by all
),

-- A leaver, a suspended security and a spun-off one that does not trade yet have no close to wait for.
halted as (
    select unpriced.security_id, unpriced.date, true as is_halted
    from (select distinct security_id, date from {{ ref('int_' ~ family ~ '__daily_returns') }} where row_id is null) as unpriced
    asof inner join {{ ref('int_daily__halts') }} as halts
        on unpriced.security_id = halts.security_id and unpriced.date >= halts.date
    where (halts.resumed_on <= unpriced.date) is not true
)

select
    portfolio,
    variant,
    returns.is_standing,
    returns.date,
    returns.security_id,
    books.sleeve,
    returns.row_id,
    returns.close,
    books.weight * returns.earlier_growth as last_value,
    -- Cash that an action takes out leaves before the open, through the divisor.
    last_value * (1 - returns.cash_share) as opening_value,
    last_value * returns.growth as closing_value,
    closing_value * (1 - 1 / returns.close_correction) as caught_up_value,
    case when returns.cash_share <> 0 then security_id || ' ' || returns.cause end as divisor_cause,
    coalesce(halted.is_halted, false) as is_carried_by_rule
from {{ ref('int_' ~ family ~ '__daily_returns') }} as returns
inner join books using (portfolio, variant, step, security_id)
left join halted on returns.security_id = halted.security_id and returns.date = halted.date
{%- endmacro %}

{# Each portfolio's level and divisor at each close. #}
{% macro daily_levels(family) -%}
with bases as (
    select portfolio, base_value, 1 as divisor from {{ ref('int_' ~ family ~ '__bases') }}
    union all
    select index_id, level, divisor from ({{ standing_starts(family) }})
),

days as (
    select
        portfolio,
        variant,
        is_standing,
        date,
        sum(closing_value) / nullif(sum(opening_value), 0) as level_ratio,
        sum(opening_value) / nullif(sum(last_value), 0) as divisor_ratio,
        string_agg(divisor_cause, '; ' order by divisor_cause) filter (divisor_cause is not null) as cause,
        count(*) filter (sleeve <> 'debt') as observations,
        count(*) filter (sleeve <> 'debt' and row_id is null) as carried_prices,
        coalesce(sum(last_value) filter (sleeve <> 'debt' and (row_id is not null or is_carried_by_rule)), 0)
        / nullif(sum(last_value) filter (sleeve <> 'debt'), 0) as priced_share,
        sum(caught_up_value) / nullif(sum(opening_value), 0) as catch_up
    from {{ ref('int_' ~ family ~ '__positions') }}
    group by all
    union all
    select portfolio, variant, is_standing, date, 1, 1, 'base', count(distinct security_id) filter (sleeve <> 'debt'), 0, 1, 0
    from {{ ref('int_' ~ family ~ '__books') }}
    where step = 1
    group by portfolio, variant, is_standing, date
)

select
    days.* exclude (level_ratio, divisor_ratio),
    bases.base_value * product(days.level_ratio) over by_day as level,
    bases.divisor * product(days.divisor_ratio) over by_day as divisor,
    days.divisor_ratio,
    days.date > max(days.date) filter (round(days.priced_share, 12) >= parameters.min_priced_share) over (
        partition by days.portfolio, days.variant
    )
    -- Closes that have been waited for this long are a matter for the gate.
    and row_number() over (partition by days.portfolio, days.variant order by days.date desc) <= parameters.gate_wait_days
        as is_provisional
from days
cross join {{ ref('int_' ~ family ~ '__parameters') }} as parameters
inner join bases on days.portfolio = bases.portfolio
window by_day as (partition by days.portfolio, days.variant order by days.date)
{%- endmacro %}
