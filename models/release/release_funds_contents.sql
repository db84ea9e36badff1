{{ config(tags='funds', group='funds') }}

{{ release_contents('funds') }}
