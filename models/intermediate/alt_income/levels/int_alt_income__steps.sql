with scheduled as (
    select
        'alt_income' as portfolio,
        date,
        move,
        is_check,
        not is_reconstitution as needs_drift,
        case when is_reconstitution then 'reconstitution' when is_check then 'drift check' else 'drift roll' end
            as cause
    from {{ ref('int_alt_income__schedule') }}
    where date in (select targets.date from {{ ref('int_alt_income__targets') }} as targets)
)

select * from (
    {{ numbered_steps('alt_income', 'scheduled') }}
)
