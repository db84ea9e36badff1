{{ config(materialized='working_view') }}

with standing as (
    {{ daily_components('reit', standing=true) }}
    union all
    {{ composite_components(ref('int_reit__standing_sectors'), catches_up=true) }}
)

select * from (
    {{ as_released('reit', 'standing', ref('int_reit__components')) }}
)
