models:
  - name: int_funds__property_doubts
    description: >
      One row for each fund and quarter whose properties disagree with its report. Some may vanish with no sale, their
      share of its gross asset value may leap, or their appreciation may differ from the fund's own figure.

    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
unit_tests:
  - name: properties_must_agree_with_their_fund
    model: int_funds__property_doubts
    description: >
      A has lost a fifth of its properties. B's have doubled beside its GAV. C reports a gain of 10% on flat
      properties. D fell 15% in both.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_scale_ratio,gate_missing_share,gate_cover_change,gate_own_gap
          3,0.05,0.15,0.03
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,gav,opening_gav,property_value,last_property_value,followed_value,net_sales,real_estate_appreciation,property_appreciation
          A,100,100,80,100,80,0,0,0
          B,100,100,200,100,100,0,0,0
          C,100,100,100,100,100,0,10,0
          D,85,100,85,100,100,0,-15,-0.15
    expect:
      format: csv
      rows: |
        fund_id,check_name
        A,properties_missing
        B,properties_against_report
        C,properties_against_report
