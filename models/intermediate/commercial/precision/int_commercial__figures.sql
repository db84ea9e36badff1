{{ config(materialized='working_view') }}

select
    index_id,
    period_end,
    'precision' as topic,
    'total' as item,
    unnest(['effective_sales', 'carried_share']) as measure,
    unnest([round(effective_sales, 4), carried_share]) as value
from {{ ref('int_commercial__estimates') }}
