{{ config(materialized='working_view') }}

with decisions as (
    {{ sale_decisions('commercial') }}
)

select 'declare_complete' as action, unnest(['commercial', 'commercial.' || metro_group]) as subject
from {{ ref('metro_groups') }}
union all
select actions.action, unnest(decisions.subjects) as subject
from decisions
cross join (values ('confirm_sale'), ('exclude_sale')) as actions (action)
where decisions.decision_id in (select lots.decision_id from {{ ref('int_commercial__lots') }} as lots)
