models:
  - name: int_reit__components
    description: >
      One row for each holding of a sector, and each sector of the composite, with its opening weight and its part
      of the day's return.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: reit_a_holding_contributes_its_gain_over_the_opening_value
    model: int_reit__components
    description: >
      The day opens at 2. A gains 0.1 and B loses 0.3.
    given:
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,security_id,opening_value,closing_value,is_standing
          p,price,2024-01-03,A,0.5,0.6,false
          p,price,2024-01-03,B,1.5,1.2,false
      - input: ref('int_reit__composite_sectors')
        rows: []
    expect:
      format: csv
      rows: |
        component_id,weight,contribution
        A,0.25,0.05
        B,0.75,-0.15
  - name: reit_a_rebalance_day_belongs_to_the_weights_before_it
    model: int_reit__components
    description: >
      On the 3rd the sectors open at 0.75 and 0.25. The new weights of that close earn nothing that day.
    given:
      - input: ref('int_reit__composite_sectors')
        format: csv
        rows: |
          portfolio,variant,date,rebalanced_on,opening_value,closing_value
          o,price,2024-01-03,2024-01-02,0.75,0.825
          r,price,2024-01-03,2024-01-02,0.25,0.2
          o,price,2024-01-03,2024-01-03,0.4,0.5
          r,price,2024-01-03,2024-01-03,0.6,0.5
      - input: ref('int_reit__positions')
        rows: []
    expect:
      format: csv
      rows: |
        component_id,weight,contribution
        o.price,0.75,0.075
        r.price,0.25,-0.05
