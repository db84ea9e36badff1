models:
  - name: int_reit__holdings
    description: >
      One row for each series, close and holding, after any rebalance. The composite's are those of its sectors,
      looked through.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: index_shares, description: '{{ doc("index_shares") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: close, description: '{{ doc("close") }}'}
unit_tests:
  - name: reit_shares_times_closes_over_the_divisor_give_the_level
    model: int_reit__holdings
    description: >
      The level is 200 and the divisor 0.5. A is three quarters of that 100, at 25 a share.
    given:
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,security_id,close,closing_value,is_standing
          p,price,2024-01-03,A,25,0.9,false
          p,price,2024-01-03,DEBT,1,0.3,false
      - input: ref('int_reit__levels')
        format: csv
        rows: |
          portfolio,variant,date,level,divisor,is_standing
          p,price,2024-01-03,200,0.5,false
      - input: ref('int_reit__steps')
        rows: []
      - input: ref('int_reit__books')
        rows: []
      - input: ref('int_reit__daily_returns')
        rows: []
      - input: ref('int_reit__estimates')
        rows: []
      - input: ref('int_reit__composite_sectors')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,weight,index_shares
        A,0.75,3
        DEBT,0.25,25
