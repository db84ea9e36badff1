with scheduled as (
    select distinct portfolio, date, 1 as move, false as is_check, false as needs_drift, 'rebalance' as cause
    from {{ ref('int_reit__targets') }}
)

select * from (
    {{ numbered_steps('reit', 'scheduled') }}
)
