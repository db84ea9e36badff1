{# What a release would rest on: each security held on each day that is unpublished or reopened. #}
{% macro judged_positions(family) -%}
with standing as (
    select portfolio as index_id, date as period_end, * exclude (portfolio, date)
    from {{ ref('int_' ~ family ~ '__positions') }}
    where is_standing
),

estimated as (
    select portfolio || '.' || variant as index_id, date as period_end, * exclude (portfolio, date)
    from {{ ref('int_' ~ family ~ '__positions') }}
    where not is_standing
),

unpublished as (
    select * from ({{ as_released(family, 'standing', 'estimated') }}) as positions
    anti join (from {{ ref('stg_published_levels') }} where level is not null and reopened_by is null)
        using (index_id, period_end)
    where sleeve <> 'debt'
),

-- Both variants hold the same securities.
once as (
    select distinct on (security_id, period_end)
        security_id,
        period_end as date,
        regexp_replace(index_id, '\.[a-z_]+$', '') as portfolio,
        row_id,
        row_id is null and not is_carried_by_rule as is_unpriced,
        last_value / sum(last_value) over (partition by index_id, period_end) as weight,
        count(*) over (partition by index_id, period_end) as observations,
        closing_value / opening_value as growth
    from unpublished
    order by security_id asc, period_end asc, variant desc, index_id asc
)

select * from once
{%- endmacro %}
