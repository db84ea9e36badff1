{{ config(materialized='working_view') }}

with decisions as (
    {{ sale_decisions('home') }}
)

select
    'declare_complete' as action,
    unnest(['home', 'home.' || market_id, 'home.' || area_code, 'home.' || lower(area_code)]) as subject
from {{ ref('int_home__market_counties') }}
union all
select actions.action, unnest(decisions.subjects) as subject
from decisions
cross join (values ('confirm_sale'), ('exclude_sale')) as actions (action)
where decisions.decision_id in (select sales.decision_id from {{ ref('int_home__single_sales') }} as sales)
