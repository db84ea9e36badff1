{{ config(materialized='working_view') }}

{{ divisor_figures('reit', ref('int_reit__standing_values')) }}
