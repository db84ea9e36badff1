{{ config(materialized='working_view') }}

with standing_sectors as (
    {{ closing_holdings('reit', standing=true) }}
),

sectors as (
    {{ as_released('reit', 'standing_sectors', ref('int_reit__holdings')) }}
),

market_values as (
    select index_id, period_end, level * divisor as market_value from {{ ref('int_reit__standing_values') }}
)

select * from sectors
union all
{{ composite_holdings(ref('int_reit__standing_sectors'), 'sectors', 'market_values') }}
