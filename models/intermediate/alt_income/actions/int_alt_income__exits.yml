models:
  - name: int_alt_income__exits
    description: >
      One row for each security and day on which it leaves the index, through a corporate action, the treatment of its
      spin-off or a decision. The row says whether another security replaces it.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: is_replaced, description: '{{ doc("is_replaced") }}'}
unit_tests:
  - name: alt_income_all_leavers_but_the_merged_are_replaced
    model: int_alt_income__exits
    description: >
      C's spin-off is liquidated and D's replaced. E keeps both companies.
    given:
      - input: ref('int_daily__exits')
        format: csv
        rows: |
          security_id,date,action
          A,2024-01-03,merger
          B,2024-01-03,suspension
      - input: ref('int_alt_income__spin_offs')
        format: csv
        rows: |
          security_id,date,treatment
          C,2024-01-03,liquidate
          D,2024-01-03,replace
          E,2024-01-03,both
      - input: ref('int_daily__security_decisions')
        rows: []
      - input: ref('int_daily__days')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,is_replaced
        A,false
        B,true
        C,false
        D,true
