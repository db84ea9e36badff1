models:
  - name: int_funds__fund_contributions
    description: >
      One row for each index, quarter and member fund, with its weight and its part of the return. An index's return is
      the sum of its members' gains over the sum of their capital. Each month's property gain is scaled by the quarter's
      earlier growth, so the parts add up to the compounded return.
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: fund_id, description: The fund.}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: contribution, description: '{{ doc("funds__contribution") }}'}
      - {name: appreciation_return, description: '{{ doc("appreciation_return") }}'}
unit_tests:
  - name: funds_members_weigh_by_equity_and_direct_months_compound
    model: int_funds__fund_contributions
    description: >
      A is a quarter of the members' equity. Its properties return 10% in each of two months, which is 21%. Z is no
      member.
    given:
      - input: ref('int_funds__fund_returns')
        format: csv
        rows: |
          fund_id,period_end,weighted_equity,net_return,gross_return
          A,2024-03-31,100,0.04,0.08
          B,2024-03-31,300,0,0.02
          Z,2024-03-31,600,1,1
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          series,fund_id,period_end,is_member
          all,A,2024-03-31,true
          all,B,2024-03-31,true
          all,Z,2024-03-31,false
      - input: ref('int_funds__member_months')
        format: csv
        rows: |
          series,fund_id,period_end,month_end,capital_employed,gain
          all,A,2024-03-31,2024-01-31,100,10
          all,A,2024-03-31,2024-02-29,200,20
    expect:
      format: csv
      rows: |
        variant,fund_id,weight,contribution
        net,A,0.25,0.01
        net,B,0.75,0
        gross,A,0.25,0.02
        gross,B,0.75,0.015
        direct,A,1,0.21
