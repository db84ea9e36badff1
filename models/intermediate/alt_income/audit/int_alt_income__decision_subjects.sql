{{ config(materialized='working_view') }}

select action, subject
from {{ ref('stg_decisions') }}
where
    action = 'treat_spin_off'
    and upper(subject) in (
        select upper(format('alt_income:{}:{}', actions.security_id, actions.ex_date))
        from {{ ref('stg_corporate_actions') }} as actions
        where actions.action = 'spin_off'
    )
union all
{{ security_decision_subjects('alt_income') }}
