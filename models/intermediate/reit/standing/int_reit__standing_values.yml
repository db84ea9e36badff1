models:
  - name: int_reit__standing_values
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
unit_tests:
  - name: reit_the_composite_goes_on_from_its_published_level
    model: int_reit__standing_values
    description: >
      From 120, its sectors rise from 0.8 to 1. A sector's own published day is not offered again.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,variant,date,level,divisor
          c,reit.composite,price,2024-01-02,120,1
      - input: ref('int_reit__standing_sectors')
        format: csv
        rows: |
          variant,date,rebalanced_on,opening_value,closing_value
          price,2024-01-02,2024-01-02,,0.8
          price,2024-01-03,2024-01-02,0.8,1
      - input: ref('int_reit__levels')
        format: csv
        rows: |
          portfolio,date,level,cause,is_standing
          i,2024-01-02,200,base,true
          i,2024-01-03,250,,true
    expect:
      format: csv
      rows: |
        index_id,period_end,level
        i,2024-01-03,250
        c,2024-01-03,150
