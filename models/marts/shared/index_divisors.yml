models:
  - name: index_divisors
    description: >
      One row for each published value of a daily index, with the divisor that was published with it. The holdings'
      shares times their closing prices, over the divisor, give the level.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: divisor, data_type: double, description: '{{ doc("divisor") }}'}
      - {name: level, data_type: double, description: '{{ doc("level") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
