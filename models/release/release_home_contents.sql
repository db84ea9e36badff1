{{ config(tags='home', group='home') }}

{{ release_contents('home') }}
