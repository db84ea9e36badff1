models:
  - name: home_gate_figures
    description: >
      One row for each home market and period, with the count and prices of its sales as the checks before publication
      saw them. Periods that are held back are included, so that each can be compared with its history.
    config:
      meta:
        audience: public
        key: [market_id, period_end]
    columns:
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: sale_count, data_type: bigint, description: '{{ doc("sale_count") }}'}
      - {name: mean_price, data_type: double, description: '{{ doc("home__mean_price") }}'}
      - {name: like_for_like, data_type: double, description: '{{ doc("like_for_like") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
