{{ config(tags='alt_income', group='alt_income') }}

{{ propose_values('alt_income', standing='(' ~ standing_values('alt_income') ~ ')') }}
