models:
  - name: int_funds__segment_months
    description: >
      One row for each fund or series, month and segment of properties, with the segment's share of the capital employed
      and its returns.
    columns:
      - {name: kind, description: '{{ doc("kind") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_end, description: '{{ doc("month_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: segment, description: '{{ doc("segment") }}'}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: total_return, description: '{{ doc("total_return") }}'}
      - {name: appreciation_return, description: '{{ doc("appreciation_return") }}'}
unit_tests:
  - name: funds_a_segment_weighs_by_capital_employed
    model: int_funds__segment_months
    description: >
      Offices are 100 + 200 of 400, and gain 30.
    given:
      - input: ref('int_funds__property_months')
        format: csv
        rows: |
          fund_id,property_id,period_end,month_end,capital_employed,gain
          A,P,2024-03-31,2024-01-31,100,30
          A,Q,2024-03-31,2024-01-31,200,0
          A,R,2024-03-31,2024-01-31,100,-5
      - input: ref('int_funds__property_segments')
        format: csv
        rows: |
          fund_id,property_id,period_end,dimension,segment
          A,P,2024-03-31,type,office
          A,Q,2024-03-31,type,office
          A,R,2024-03-31,type,retail
      - input: ref('int_funds__member_months')
        rows: []
    expect:
      format: csv
      rows: |
        kind,segment,weight,total_return
        fund,office,0.75,0.1
        fund,retail,0.25,-0.05
