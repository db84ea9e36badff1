with published as (
    select release_id, index_id, period_end from {{ ref('stg_published_levels') }}
    where family = 'commercial' and level is not null
),

-- Every release has frozen a cell's quantity in these words.
was as (
    select
        index_id,
        period_end,
        component_id,
        replace(regexp_extract(detail, 'on ([\d,]+) sq ft', 1), ',', '')::double as quantity_sqft
    from {{ source('record', 'components') }}
    semi join published using (release_id, index_id, period_end)
),

now as (
    select index_id, period_end, concat_ws('.', metro_group, area, property_type) as component_id, quantity_sqft
    from {{ ref('int_commercial__cell_values') }}
    semi join published using (index_id, period_end)
)

select distinct index_id, period_end
from was
full join now using (index_id, period_end, component_id)
where coalesce(abs(was.quantity_sqft - now.quantity_sqft) > 1, true)
