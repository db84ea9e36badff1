{{ config(materialized='working_view') }}

{{ feed_rows('commercial_sales', 'feed.sale_date') }}
