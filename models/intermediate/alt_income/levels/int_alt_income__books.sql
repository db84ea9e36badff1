with estimated_steps as (
    select * from {{ ref('int_alt_income__steps') }} where not is_standing
),

estimated as materialized (
    {{ books(
        'alt_income', 'estimated_steps', '(select drift_tolerance from ' ~ ref('int_alt_income__parameters') ~ ')'
    ) }}
),

-- The published holdings roll back only where the estimate found a drift.
standing_steps as (
    select
        * replace (
            if(
                needs_drift and date not in (select found.date from estimated as found where found.is_drifted), 0, move
            ) as move,
            false as needs_drift
        )
    from {{ ref('int_alt_income__steps') }}
    where is_standing
)

select * from estimated
union all
select * from (
    {{ books('alt_income', 'standing_steps') }}
)
