{{ config(materialized='working_view') }}

select date as period_end, date as due_on from {{ ref('int_daily__days') }}
