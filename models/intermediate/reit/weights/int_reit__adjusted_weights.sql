with initial as (
    select
        components.date,
        components.sector,
        components.security_id,
        changes.adjustment,
        count(*) over (partition by components.date, components.sector) as components,
        least(1 - components.leverage, parameters.max_weight_multiple)
        / count(*) over (partition by components.date, components.sector) as initial_weight
    from {{ ref('int_reit__enterprise_values') }} as components
    cross join {{ ref('int_reit__parameters') }} as parameters
    inner join {{ ref('int_reit__unit_value_changes') }} as changes
        on components.date = changes.date and components.security_id = changes.security_id
),

tilted as (
    select
        *,
        sum(initial_weight) over whole_sector as equity_weight,
        greatest(
            (adjustment / components * equity_weight + initial_weight) / (1 + avg(adjustment) over whole_sector), 0
        ) as floored_weight
    from initial
    window whole_sector as (partition by date, sector)
)

select
    date,
    sector,
    security_id,
    components,
    initial_weight,
    adjustment,
    floored_weight * equity_weight / sum(floored_weight) over (partition by date, sector) as weight
from tilted
