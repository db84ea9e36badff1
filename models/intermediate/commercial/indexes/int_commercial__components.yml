models:
  - name: int_commercial__components
    description: >
      One row for each index, month and cell (a place and property type), with its share of the index's market value and
      its part of the month's change.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: commercial_contributions_add_up_to_the_change
    model: int_commercial__components
    description: >
      The index goes from 100 to 120: a adds 40, and b takes 20.
    given:
      - input: ref('int_commercial__cell_values')
        format: csv
        rows: |
          index_id,period_end,metro_group,market_value,last_market_value
          i,2024-01-31,a,90,50
          i,2024-01-31,b,30,50
    expect:
      format: csv
      rows: |
        component_id,weight,contribution
        a,0.75,0.4
        b,0.25,-0.2
