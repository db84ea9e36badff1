{{ config(materialized='view') }}

{{ divisor_figures('reit', ref('int_reit__standing_values')) }}
