models:
  - name: int_funds__balance_doubts
    description: >
      One row for each fund, quarter and check in which the fund's figures disagree with each other. Its debts may no
      longer match its gross less its net asset value. Its properties may repeat the previous quarter while its report
      changes. Or far more of its return than usual may be unexplained.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
unit_tests:
  - name: debt_must_keep_matching_gav_less_nav
    model: int_funds__balance_doubts
    description: >
      A's debt of 30 becomes 0.03, while GAV less NAV stays 32. B has always left 10 unexplained.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_balance_gap,max_other_liabilities,gate_unit_ratio,gate_usual_quarters
          0.02,0.05,100,4
      - input: ref('int_funds__property_spans')
        rows: []
      - input: ref('int_funds__bridges')
        rows: []
      - input: ref('int_funds__reports')
        rows: []
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,period_end,gav,nav
          A,2024-03-31,100,68
          A,2024-06-30,100,68
          B,2024-03-31,100,68
          B,2024-06-30,100,68
      - input: ref('int_funds__tests')
        format: csv
        rows: |
          fund_id,period_end,debt
          A,2024-03-31,30
          A,2024-06-30,0.03
          B,2024-03-31,22
          B,2024-06-30,22
    expect:
      format: csv
      rows: |
        fund_id,period_end,check_name
        A,2024-06-30,debt_against_report
  - name: properties_that_repeat_while_the_report_moves_are_stale
    model: int_funds__balance_doubts
    description: >
      The report shows a fall of 4, and the property has not changed at all.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_repeat_share,gate_usual_quarters
          0.5,4
      - input: ref('int_funds__bridges')
        rows: []
      - input: ref('int_funds__reports')
        rows: []
      - input: ref('int_funds__tests')
        rows: []
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          fund_id,property_id,period_end,capital_value,opening_value,noi
          A,p,2024-03-31,100,104,1
          A,p,2024-06-30,100,100,1
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,period_end,real_estate_appreciation,property_appreciation,last_property_value
          A,2024-06-30,-4,0,100
    expect:
      format: csv
      rows: |
        check_name,nav_gap
        stale_properties,4
