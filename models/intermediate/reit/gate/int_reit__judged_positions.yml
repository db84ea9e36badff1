models:
  - name: int_reit__judged_positions
    description: >
      The gate. One row for each security and unpublished day on which a release would hold it: its weight and growth,
      and whether its close is missing.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: is_unpriced, description: '{{ doc("is_unpriced") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: growth, description: '{{ doc("growth") }}'}
unit_tests:
  - name: reit_the_gate_judges_unpublished_days_on_the_published_holdings
    model: int_reit__judged_positions
    description: >
      The 2nd is published. The 3rd comes from the holdings that stand, and not from the estimate's Z. The debt leg is
      not judged.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,date
          reit.s.price,2024-01-02
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,security_id,sleeve,row_id,is_carried_by_rule,last_value,opening_value,closing_value,is_standing
          reit.s.price,price,2024-01-03,A,s,1,false,0.3,0.2,0.3,true
          reit.s.price,price,2024-01-03,B,s,,false,0.1,0.1,0.1,true
          reit.s.price,price,2024-01-03,DEBT,debt,,false,0.6,0.6,0.6,true
          reit.s,price,2024-01-02,A,s,,,,,,false
          reit.s,price,2024-01-03,Z,s,,,,,,false
      - input: ref('stg_published_levels')
        format: csv
        rows: |
          index_id,period_end,level
          reit.s.price,2024-01-02,100
    expect:
      format: csv
      rows: |
        security_id,date,weight,growth,is_unpriced
        A,2024-01-03,0.75,1.5,false
        B,2024-01-03,0.25,1,true
