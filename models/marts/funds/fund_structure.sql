{{ config(materialized='working_view') }}

with figures as (
    {{ published_figures(['weight', 'effect', 'income_effect', 'appreciation_effect']) }}
)

select
    split_part(index_id, '.', 2) as series, period_end, item as component, * exclude (index_id, period_end, topic, item)
from figures
where topic = 'structure'
