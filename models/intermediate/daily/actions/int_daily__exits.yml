models:
  - name: int_daily__exits
    description: >
      One row for each security and trading day on which it merges, is acquired, delisted or suspended, or goes
      bankrupt. A deal paid in stock is worth the surviving company's shares at that close, plus any cash. A company
      counts as listed again from a later listed_on, or when its prices resume after a long gap.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: amount, description: "The price, in dollars."}
      - {name: survivor_id, description: '{{ doc("survivor_id") }}'}
      - {name: relisted_on, description: '{{ doc("relisted_on") }}'}
unit_tests:
  - name: a_deal_in_stock_is_priced_and_a_company_can_list_again
    model: int_daily__exits
    description: >
      A gets half a share of S at 80, and 2 in cash. B's closes resume after a year, while C trades on.
    given:
      - input: ref('stg_parameters')
        rows: [relisting_gap_days: 30]
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          row_id,security_id,ex_date,action,amount,ratio,other_security_id
          1,A,2024-01-03,merger,2,0.5,S
          2,B,2024-01-03,bankruptcy,,,
          3,C,2024-01-03,bankruptcy,,,
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date
          2024-01-03
      - input: ref('int_daily__securities')
        rows: []
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,close
          S,2024-01-03,80
          B,2024-01-03,1
          B,2025-01-03,9
          C,2024-01-04,1
    expect:
      format: csv
      rows: |
        security_id,amount,relisted_on
        A,42,
        B,,2025-01-03
        C,,
