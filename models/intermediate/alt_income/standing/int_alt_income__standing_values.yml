models:
  - name: int_alt_income__standing_values
    description: >
      One row for each index and day after its last published close: the value that a release would publish.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: level, description: '{{ doc("level") }}'}
      - {name: divisor, description: '{{ doc("divisor") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: is_provisional, description: '{{ doc("is_provisional") }}'}
      - {name: catch_up, description: '{{ doc("catch_up") }}'}
