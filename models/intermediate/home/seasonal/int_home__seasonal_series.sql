{{ config(materialized='working_view') }}

select series_id, market_id, period_end, month_number, raw_median from {{ ref('int_home__medians') }}
union all
-- Rounded, so that the order of a sum cannot change what X-13 is given.
select series_id, market_id, period_end, month_number, round(exp(log_value), 3) as raw_median
from {{ ref('int_home__quality_series') }}
