models:
  - name: int_funds__leverage
    description: >
      One row for each series and quarter, with its members' debt over their gross asset value. Only members whose debt
      is known count, and the figure is null if there are under three.
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: leverage, description: '{{ doc("funds__leverage") }}'}
unit_tests:
  - name: funds_leverage_is_among_those_that_report_debt
    model: int_funds__leverage
    description: >
      (10 + 50) / (100 + 200). In the second quarter too few report it.
    given:
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          series,fund_id,period_end,is_member
          all,A,2024-03-31,true
          all,B,2024-03-31,true
          all,C,2024-03-31,true
          all,Z,2024-03-31,false
          all,A,2024-06-30,true
      - input: ref('int_funds__tests')
        format: csv
        rows: |
          fund_id,period_end,debt,gav
          A,2024-03-31,10,100
          B,2024-03-31,50,200
          C,2024-03-31,,700
          Z,2024-03-31,90,100
          A,2024-06-30,10,100
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          min_funds
          2
    expect:
      format: csv
      rows: |
        period_end,leverage
        2024-03-31,0.2
        2024-06-30,
