{{ config(materialized='working_view') }}
-- depends_on: {{ ref('publish_funds') }}

select
    levels.release_id,
    regexp_extract(lower(coalesce(decisions.value, '')), '^(material_restatement|anniversary_vote|compiler_error)')
        as ground,
    min(levels.period_end) as from_period,
    releases.is_synthetic,
    -- Only the compiler's own error is disclosed with its reason.
    string_agg(distinct decisions.reason, '; ' order by decisions.reason) filter (ground = 'compiler_error') as reason
from {{ source('record', 'levels') }} as levels
inner join {{ source('record', 'releases') }} as releases on levels.release_id = releases.release_id
inner join {{ source('record', 'decisions') }} as decisions
    on levels.release_id = decisions.release_id and levels.decision_id = decisions.decision_id
where releases.family = 'funds'
group by levels.release_id, ground, releases.is_synthetic
