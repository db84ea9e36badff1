{# The events that change an index's holdings: those that have, and those that will. #}

{# Who came or went at each step that an action or a decision caused. #}
{% macro changes_between_selections(family) -%}
    with held as (
        select distinct portfolio, step, security_id from {{ ref('int_' ~ family ~ '__books') }} where variant = 'price' and not is_standing
    ),

    legs as (
        select transfers.*, steps.step
        from {{ ref('int_' ~ family ~ '__transfers') }} as transfers
        inner join {{ ref('int_' ~ family ~ '__steps') }} as steps using (portfolio, date)
        semi join held on transfers.portfolio = held.portfolio and transfers.security_id = held.security_id and steps.step - 1 = held.step
    )

    select distinct portfolio, date, security_id, 'deletion' as change, cause as reason
    from legs
    anti join held using (portfolio, step, security_id)
    union all
    select
        legs.portfolio, legs.date, legs.to_security_id, 'addition',
        min(if(legs.cause = 'spin_off', 'spun off from ', 'replaces ') || legs.security_id)
    from legs
    semi join held on legs.portfolio = held.portfolio and legs.to_security_id = held.security_id and legs.step = held.step
    anti join held as eve on legs.portfolio = eve.portfolio and legs.to_security_id = eve.security_id and legs.step - 1 = eve.step
    group by all
{%- endmacro %}

{# `scheduled` has the family's own date and event. #}
{% macro coming_events(family, scheduled) -%}
    with holdings as (
        select * from {{ ref('int_' ~ family ~ '__last_holdings') }}
    ),

    events as (
        select distinct date, event from {{ scheduled }}
        union all by name
        select date, action as event, security_id, amount, ratio, other_security_id
        from {{ ref('int_daily__announced_actions') }}
        where security_id in (select security_id from holdings)
        union all by name
        select from_period as date, action as event, security_id
        from {{ ref('int_daily__security_decisions') }}
        where family = '{{ family }}'
    )

    select events.*, run.is_synthetic
    from events
    cross join {{ source('workspace', 'run') }} as run
    where events.date > (select max(period_end) from holdings)
{%- endmacro %}
