models:
  - name: int_home__repeat_levels
    description: >
      One row for each market and period, with the log level of the repeat-sales regression, both on all the sales and
      without the latest year's. Each new sale revises its history, so this index is a cross-check and is never
      released.
    config:
      meta:
        # For the column lineage, which cannot see into Python.
        reads:
          market_id:
            int_home__repeat_pairs: [market_id]
          period_end:
            int_home__repeat_pairs: [bought_in, sold_in]
          log_level:
            int_home__repeat_pairs: [bought_in, sold_in, pair_count, return_sum, square_sum]
          year_ago_log_level:
            int_home__repeat_pairs: [bought_in, sold_in, pair_count, return_sum, square_sum]
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: log_level, description: '{{ doc("log_level") }}'}
      - {name: year_ago_log_level, description: '{{ doc("year_ago_log_level") }}'}
