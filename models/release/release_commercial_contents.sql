{{ config(tags='commercial', group='commercial') }}

{{ release_contents('commercial') }}
