models:
  - name: int_reit__composite_sectors
    description: >
      The composite. One row for each variant, day and sector index in it. Sectors weigh by their components'
      enterprise values, reset at each rebalance.
    columns:
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: rebalanced_on, description: '{{ doc("rebalanced_on") }}'}
      - {name: opening_value, description: '{{ doc("opening_value") }}'}
      - {name: closing_value, description: '{{ doc("closing_value") }}'}
      - {name: is_held_after_close, description: '{{ doc("is_held_after_close") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: is_provisional, description: '{{ doc("is_provisional") }}'}
unit_tests:
  - name: reit_sectors_weigh_by_enterprise_value
    model: int_reit__composite_sectors
    description: >
      Offices are three quarters and rise 10%. Retail falls 20%.
    given:
      - input: ref('int_reit__levels')
        format: csv
        rows: |
          portfolio,variant,date,level,is_standing
          o,price,2024-01-02,200,false
          o,price,2024-01-03,220,false
          r,price,2024-01-02,50,false
          r,price,2024-01-03,40,false
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,sector,enterprise_value
          2024-01-02,office,100
          2024-01-02,office,200
          2024-01-02,retail,100
      - input: ref('int_reit__bases')
        format: csv
        rows: |
          portfolio,sector,base_period
          o,office,2024-01-02
          r,retail,2024-01-02
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        portfolio,date,opening_value,closing_value
        o,2024-01-02,,0.75
        o,2024-01-03,0.75,0.825
        r,2024-01-02,,0.25
        r,2024-01-03,0.25,0.2
