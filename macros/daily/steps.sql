{#
    Numbers each portfolio's steps. `scheduled` has the estimate's portfolio, date, move, is_check, needs_drift and cause.
    The published holdings start at their own close, and then take the same moves.
#}
{% macro numbered_steps(family, scheduled) -%}
    with starts as (
        {{ standing_starts(family) }}
    ),

    planned as (
        select portfolio, false as is_standing, date, move, is_check, needs_drift, cause from {{ scheduled }}
        union all
        select index_id, true, date, 1, false, false, 'published' from starts
        union all
        select starts.index_id, true, later.date, later.move, false, later.needs_drift, later.cause
        from starts
        inner join {{ scheduled }} as later on starts.portfolio = later.portfolio and starts.date < later.date
        where later.move > 0
        union all
        select portfolio, is_standing, date, 0, false, false, security_id || ' ' || cause
        from {{ ref('int_' ~ family ~ '__step_transfers') }}
    ),

    merged as (
        select
            portfolio,
            is_standing,
            date,
            max(move) as move,
            bool_or(is_check) as is_check,
            bool_or(needs_drift) as needs_drift,
            string_agg(distinct cause, ', ' order by cause) as cause
        from planned
        where date in (select days.date from {{ ref('int_daily__days') }} as days where days.has_data)
        group by all
    ),

    counted as (
        select
            *,
            move = 1 and not needs_drift as is_full,
            count(*) filter (move = 1 and not needs_drift) over (partition by portfolio order by date) as cycle
        from merged
    )

    select *, row_number() over by_date as step, lead(date) over by_date as next_date
    from counted
    where cycle > 0
    window by_date as (partition by portfolio order by date)
{%- endmacro %}

{# A parent's weight at the close of its spin-off, split between it and the new securities by value. #}
{% macro spin_off_legs(spin_offs) -%}
    select
        security_id,
        date,
        to_security_id,
        value / sum(value) over (partition by security_id, date) as share,
        'spin_off' as cause
    from (
        select security_id, date, other_security_id as to_security_id, spun_off_value as value from {{ spin_offs }}
        union
        select security_id, date, security_id as to_security_id, close from {{ spin_offs }}
    )
{%- endmacro %}
