models:
  - name: int_funds__scale_doubts
    description: >
      One row for each fund and quarter with a figure far out of scale with its previous report, as when it is given in
      thousands. The row names one such figure.

    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
unit_tests:
  - name: a_figure_in_thousands_is_out_of_scale
    model: int_funds__scale_doubts
    description: >
      A's NAV is in thousands. B's has trebled, as its flows explain. One of C's properties, a tenth of it, has
      doubled.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_scale_ratio,gate_property_ratio,gate_material_share
          3,1.5,0.005
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,period_end,nav,expected_nav,property_value
          A,2024-03-31,1,1000,
          B,2024-03-31,3100,3000,
          C,2024-03-31,1100,1000,1100
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          fund_id,period_end,property_id,opening_value,capital_value
          C,2024-03-31,p,100,200
    expect:
      format: csv
      rows: |
        fund_id
        A
        C
