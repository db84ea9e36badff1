{# What is published beside a daily level: its holdings, its components and its divisor. #}

{# The holdings at each close, after any step. Shares times closes, over the divisor, give the level. #}
{% macro closing_holdings(family, standing=false) -%}
with weights as (
    select
        portfolio, variant, date, security_id, sleeve, close,
        closing_value / sum(closing_value) over (partition by portfolio, variant, date) as weight
    from {{ ref('int_' ~ family ~ '__positions') }}
    anti join {{ ref('int_' ~ family ~ '__steps') }} using (portfolio, date)
    where is_standing = {{ standing | lower }}
    union all
    select portfolio, variant, date, security_id, string_agg(sleeve, '+' order by sleeve), returns.close, sum(weight)
    from {{ ref('int_' ~ family ~ '__books') }}
    inner join {{ ref('int_' ~ family ~ '__daily_returns') }} as returns using (portfolio, variant, date, security_id)
    where returns.is_standing = {{ standing | lower }}
    group by all
)

select
    {{ 'portfolio' if standing else "portfolio || '.' || variant" }} as index_id,
    date as period_end,
    weights.security_id,
    weights.sleeve,
    weights.weight * levels.level * levels.divisor / weights.close as index_shares,
    weights.weight,
    weights.close
from weights
inner join {{ ref('int_' ~ family ~ '__levels') }} as levels using (portfolio, variant, date)
{%- endmacro %}

{# Each holding's weight at the open, and its part of the day's return. #}
{% macro daily_components(family, standing=false) -%}
select
    {{ 'portfolio' if standing else "portfolio || '.' || variant" }} as index_id,
    date as period_end,
    security_id as component_id,
    opening_value / sum(opening_value) over whole_day as weight,
    (closing_value - opening_value{{ ' - caught_up_value' if standing }}) / sum(opening_value) over whole_day as contribution,
    case when row_id is null and sleeve <> 'debt' then 'price carried' else divisor_cause end as detail
from {{ ref('int_' ~ family ~ '__positions') }}
where is_standing = {{ standing | lower }}
window whole_day as (partition by portfolio, variant, date)
{%- endmacro %}

{# The days on which the divisor was set or changed. #}
{% macro divisor_changes(family) -%}
select
    levels.portfolio || '.' || levels.variant as index_id,
    levels.date as period_end,
    levels.divisor,
    levels.divisor_ratio,
    levels.cause,
    run.is_synthetic
from {{ ref('int_' ~ family ~ '__levels') }} as levels
cross join {{ source('workspace', 'run') }} as run
where levels.cause is not null and not levels.is_standing
{%- endmacro %}
