models:
  - name: int_reit__positions
    description: >
      One row for each portfolio, variant, day and holding, valued at the last close, at the open after any action,
      and at the close. It holds both the estimate and the published holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: last_value, description: '{{ doc("last_value") }}'}
      - {name: opening_value, description: '{{ doc("opening_value") }}'}
      - {name: closing_value, description: '{{ doc("closing_value") }}'}
      - {name: caught_up_value, description: '{{ doc("caught_up_value") }}'}
      - {name: divisor_cause, description: '{{ doc("divisor_cause") }}'}
      - {name: is_carried_by_rule, description: '{{ doc("is_carried_by_rule") }}'}
unit_tests:
  - name: reit_cash_leaves_before_the_open
    model: int_reit__positions
    description: >
      A was 0.5 x 1.2, pays out a tenth and closes at 0.9 of its last close. B has no close while suspended, and again
      after it has resumed.
    given:
      - input: ref('int_reit__books')
        format: csv
        rows: |
          portfolio,variant,step,security_id,sleeve,weight,is_standing
          p,price,1,A,s,0.5,false
          p,price,1,B,s,0.5,false
      - input: ref('int_reit__daily_returns')
        format: csv
        rows: |
          portfolio,variant,step,security_id,date,row_id,earlier_growth,growth,cash_share,is_standing
          p,price,1,A,2024-01-03,1,1.2,0.9,0.1,false
          p,price,1,B,2024-01-03,,1,1,0,false
          p,price,1,B,2024-01-05,,1,1,0,false
      - input: ref('int_daily__halts')
        format: csv
        rows: |
          security_id,date,resumed_on
          B,2024-01-02,2024-01-04
    expect:
      format: csv
      rows: |
        security_id,date,last_value,opening_value,closing_value,is_carried_by_rule
        A,2024-01-03,0.6,0.54,0.54,false
        B,2024-01-03,0.5,0.5,0.5,true
        B,2024-01-05,0.5,0.5,0.5,false
