{{ config(tags='reit', group='reit') }}

{{ release_contents('reit') }}
