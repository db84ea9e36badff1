{{ config(materialized='working_view') }}

{{ divisor_figures('alt_income', '(' ~ standing_values('alt_income') ~ ')') }}
