{{ config(materialized='working_view') }}

select * from {{ ref('int_funds__asset_contributions') }}
