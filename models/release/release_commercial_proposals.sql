{{ config(tags='commercial', group='commercial') }}

{{ propose_values('commercial', rebased=ref('int_commercial__changed_baskets')) }}
