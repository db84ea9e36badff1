{{ config(materialized='working_view') }}

{{ unused_rows(['stg_securities', 'stg_prices', 'stg_filings', 'stg_corporate_actions', 'stg_quotes']) }}
union all
select row_id, null, null, 'filing_jump', detail from {{ ref('int_daily__filing_jumps') }}
