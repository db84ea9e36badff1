models:
  - name: int_alt_income__bases
    description: >
      One row, if the index can start, with its first day and level. It starts at 1000 on the last day of its first
      rebalance. It stops at any later selection that has too few sleeves (asset groups).
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: base_period, description: '{{ doc("base_period") }}'}
      - {name: base_value, description: '{{ doc("base_value") }}'}
      - {name: stops_on, description: '{{ doc("stops_on") }}'}
unit_tests:
  - name: alt_income_starts_at_the_end_of_its_first_roll
    model: int_alt_income__bases
    description: >
      January's selection came before the start, and March's has no weights.
    given:
      - input: ref('int_alt_income__schedule')
        format: csv
        rows: |
          selection_date,date
          2024-01-02,2024-01-09
          2024-01-31,2024-02-07
          2024-01-31,2024-02-09
          2024-02-29,2024-03-07
          2024-02-29,2024-03-11
      - input: ref('int_alt_income__selection_days')
        format: csv
        rows: |
          selection_date
          2024-01-31
          2024-02-29
      - input: ref('int_alt_income__sleeve_weights')
        format: csv
        rows: |
          selection_date
          2024-01-31
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          base_value
          1000
    expect:
      format: csv
      rows: |
        base_period,base_value,stops_on
        2024-02-09,1000,2024-03-07
