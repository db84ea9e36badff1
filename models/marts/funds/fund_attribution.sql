{{ config(materialized='working_view') }}

select attribution.*, run.is_synthetic
from {{ ref('int_funds__attribution') }} as attribution
cross join {{ source('workspace', 'run') }} as run
