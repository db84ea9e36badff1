{{ config(tags='home', group='home') }}

{{ plan_release('home') }}
