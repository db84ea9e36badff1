{{ config(materialized='working_view') }}
-- depends_on: {{ ref('publish_commercial') }}

with levels as (
    select * from {{ source('record', 'levels') }}
    where index_id like 'commercial.%'
    qualify version = max(version) over (partition by index_id, period_end)
)

select
    index_id,
    period_end,
    levels.level,
    levels.lower_95,
    levels.upper_95,
    max(figures.value) filter (figures.measure = 'effective_sales') as effective_sales,
    max(figures.value) filter (figures.measure = 'carried_share') as carried_share,
    release_id,
    releases.is_synthetic
from levels
inner join {{ source('record', 'figures') }} as figures using (release_id, index_id, period_end)
inner join {{ source('record', 'releases') }} as releases using (release_id)
group by all
