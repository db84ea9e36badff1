models:
  - name: int_home__price_ranges
    description: >
      One row for each market and period, with the 1st to the 99th percentile of its log prices, before any outlier
      is removed.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: percentiles, description: '{{ doc("percentiles") }}'}
