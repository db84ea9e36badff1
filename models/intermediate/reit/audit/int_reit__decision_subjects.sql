{{ config(materialized='working_view') }}

{{ security_decision_subjects('reit') }}
