models:
  - name: int_funds__figure_doubts
    description: >
      One row for each figure of a fund's quarter that has the wrong sign, is in other units, has become 0, or is
      for the year to date. A property figure is judged by its total over the fund.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
unit_tests:
  - name: a_figure_is_doubted_for_its_sign_its_units_or_a_running_total
    model: int_funds__figure_doubts
    description: >
      A's fees double in the second quarter. B's double in the first, which no running total does. C's are in
      brackets, D's are now 0, and E's cash is in thousands.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          gate_cumulative_ratio,gate_material_share,gate_scale_ratio,gate_unit_ratio,gate_peer_gap
          1.6,0.005,3,100,0.08
      - input: ref('int_funds__property_spans')
        rows: []
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          row_id,fund_id,period_end,gav,advisory_fees,cash
          1,A,2024-03-31,1000,2,
          2,A,2024-06-30,1000,4,
          3,B,2023-12-31,1000,2,
          4,B,2024-03-31,1000,4,
          5,C,2024-03-31,1000,-2,
          6,D,2024-03-31,1000,2,
          7,D,2024-06-30,1000,0,
          8,E,2024-03-31,1000,,50
          9,E,2024-06-30,1000,,0.05
    expect:
      format: csv
      rows: |
        row_id,check_name,nav_gap
        2,cumulative_income,2
        5,sign,2
        7,scale,2
        9,scale,49.95
