{{ config(tags='reit', group='reit') }}

{{ plan_release('reit') }}
