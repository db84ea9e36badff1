models:
  - name: int_funds__nav_doubts
    description: >
      One row for each fund and quarter whose net asset value differs from the previous one plus flows, income and
      appreciation. It names any flow as large as the gap, since that flow may have been given twice.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
unit_tests:
  - name: funds_a_nav_gap_names_a_flow_of_its_size
    model: int_funds__nav_doubts
    description: >
      A misses by 50 on equity of 1,000, and has a distribution of 50. B's gap is exactly the limit.
    given:
      - input: ref('stg_parameters')
        rows: [{same_amount_tolerance: 0.05}]
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,period_end,nav_gap,weighted_equity
          A,2024-03-31,50,1000
          B,2024-03-31,-1,1000
      - input: ref('stg_fund_flows')
        format: csv
        rows: |
          fund_id,flow_date,flow_type,amount
          A,2024-01-05,distribution,50
          A,2024-01-03,contribution,70
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_nav_effect
          0.001
    expect:
      format: csv
      rows: |
        fund_id,finding
        A,"nav is 50 dollars from the last NAV plus flows, income and appreciation, as if the distribution of 2024-01-05 were given twice"
