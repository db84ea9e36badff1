{{ config(tags='alt_income', group='alt_income') }}

{{ propose_values('alt_income', standing=ref('int_alt_income__standing_values')) }}
