{{ config(tags='reit', group='reit') }}

{{ propose_values('reit', standing=ref('int_reit__standing_values')) }}
