{{ config(tags='alt_income', group='alt_income') }}

{{ plan_release('alt_income') }}
