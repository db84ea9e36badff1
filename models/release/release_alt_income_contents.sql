{{ config(tags='alt_income', group='alt_income') }}

{{ release_contents('alt_income') }}
