{# The weights after each of `steps`. Each depends on the one before, back to the last full rebalance. #}
{% macro books(family, steps, drift_tolerance='null') -%}
{%- set models = 'int_' ~ family ~ '__' -%}
with recursive steps as materialized (
    select *, {{ drift_tolerance }} as drift_tolerance from {{ steps }}
),

targets as materialized (
    select * from {{ ref(models ~ 'step_targets') }} semi join steps using (portfolio, step)
),

-- How each holding has grown from one step to the next, where that is no full rebalance.
growth as materialized (
    select
        portfolio, returns.variant, returns.step as last_step, steps.step, returns.security_id,
        returns.earlier_growth * returns.growth as growth, date
    from {{ ref(models ~ 'daily_returns') }} as returns
    inner join steps using (portfolio, date)
    where not steps.is_full
),

books as (
    select portfolio, variant, step, security_id, sleeve, target_weight as weight, false as is_drifted
    from targets
    where is_full
    union all
    (
        with transferred as (
            {{ grow_and_transfer('books', 'growth', ref(models ~ 'step_transfers')) }}
        ),

        spread as (
            {{ spread_what_has_no_heir('transferred') }}
        ),

        paired as (
            {{ pair_with_targets('spread', 'targets') }}
        ),

        checked as (
            {{ check_drift('paired', 'steps') }}
        )

        {{ move_towards_targets('checked') }}
    )
)

select books.*, steps.date, steps.is_standing from books inner join steps using (portfolio, step)
{%- endmacro %}

{# The weights that each step moves towards, in each variant. #}
{% macro step_targets(family) -%}
with targets as (
    select portfolio, date, security_id, sleeve, target_weight from {{ ref('int_' ~ family ~ '__targets') }}
    union all
    {{ standing_targets(family) }}
)

select portfolio, variants.variant, steps.step, date, steps.is_full, security_id, sleeve, target_weight
from targets
inner join {{ ref('int_' ~ family ~ '__steps') }} as steps using (portfolio, date)
inner join ({{ variants(family) }}) as variants using (portfolio)
{%- endmacro %}
