{{ config(materialized='working_view') }}

with judged as (
    select * from {{ ref('int_funds__judged_rows') }}
)

select * from judged
union all
select
    opening.scope, judged.period_end, opening.tags, opening.row_id, null, opening.subject || ', opening', opening.value
from judged
inner join judged as opening
    on
        judged.scope = opening.scope
        and judged.subject = opening.subject
        and {{ quarter_before('judged.period_end') }} = opening.period_end
where judged.reason is null and (judged.subject like '% report' or judged.subject like '% appraisal')
