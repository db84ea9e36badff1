{{ config(materialized='working_view') }}

select 'declare_complete' as action, unnest(['funds', 'funds.all', 'funds.core']) as subject
union all
select 'freeze', 'funds'
union all
select action, subject
from {{ ref('stg_decisions') }}
where
    action in ('reprieve_fund', 'exclude_fund', 'readmit_fund')
    and regexp_replace(subject, '^funds:0+(\d+)$', 'funds:\1')
    in (select 'funds:' || funds.fund_id from {{ ref('stg_funds') }} as funds)
