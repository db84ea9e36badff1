{{ config(tags='funds', group='funds') }}

{{ propose_values('funds') }}
