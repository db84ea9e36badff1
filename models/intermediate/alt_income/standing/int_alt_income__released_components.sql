{{ config(materialized='working_view') }}

with standing as (
    {{ daily_components('alt_income', standing=true) }}
)

select * from (
    {{ as_released('alt_income', 'standing', ref('int_alt_income__components')) }}
)
