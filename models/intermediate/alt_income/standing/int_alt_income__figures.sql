{{ config(materialized='view') }}

{{ divisor_figures('alt_income', '(' ~ standing_values('alt_income') ~ ')') }}
