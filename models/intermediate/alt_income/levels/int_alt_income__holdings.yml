models:
  - name: int_alt_income__holdings
    description: >
      One row for each variant, close and holding, after any step.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: index_shares, description: '{{ doc("index_shares") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: close, description: '{{ doc("close") }}'}
unit_tests:
  - name: alt_income_holdings_are_taken_after_the_days_step
    model: int_alt_income__holdings
    description: >
      A is in two sleeves, and is one holding of 0.5 x 1000 / 25. The weights before the step are passed over.
    given:
      - input: ref('int_alt_income__steps')
        format: csv
        rows: |
          portfolio,date,is_standing
          p,2024-01-03,false
      - input: ref('int_alt_income__positions')
        format: csv
        rows: |
          portfolio,variant,date,security_id,close,closing_value,is_standing
          p,price,2024-01-03,Z,1,1,false
      - input: ref('int_alt_income__books')
        format: csv
        rows: |
          portfolio,variant,date,security_id,sleeve,weight,is_standing
          p,price,2024-01-03,A,b,0.25,false
          p,price,2024-01-03,A,a,0.25,false
          p,price,2024-01-03,B,a,0.5,false
      - input: ref('int_alt_income__daily_returns')
        format: csv
        rows: |
          portfolio,variant,date,security_id,close,is_standing
          p,price,2024-01-03,A,25,false
          p,price,2024-01-03,B,100,false
      - input: ref('int_alt_income__levels')
        format: csv
        rows: |
          portfolio,variant,date,level,divisor,is_standing
          p,price,2024-01-03,1000,1,false
    expect:
      format: csv
      rows: |
        security_id,sleeve,weight,index_shares
        A,a+b,0.5,20
        B,a,0.5,5
