models:
  - name: int_funds__fund_returns
    description: >
      One row for each fund and quarter, with its returns before and after fees. A return is income plus appreciation,
      over the opening net asset value plus investors' net flows. Each flow is weighted by the part of the quarter that
      remained. (Methodology appendix 1.)
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: weighted_equity, description: '{{ doc("weighted_equity") }}'}
      - {name: net_flow, description: '{{ doc("net_flow") }}'}
      - {name: net_income, description: '{{ doc("net_income") }}'}
      - {name: gross_income, description: '{{ doc("gross_income") }}'}
      - {name: gross_appreciation, description: '{{ doc("gross_appreciation") }}'}
      - {name: net_appreciation, description: '{{ doc("net_appreciation") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: net_return, description: '{{ doc("net_return") }}'}
      - {name: gross_return, description: '{{ doc("gross_return") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
unit_tests:
  - name: funds_net_and_gross
    model: int_funds__fund_returns
    description: >
      On 1,024 of NAV, gross is (64 + 16 + 32 + 8 + 8)/1,024. Net leaves out both fees and the capitalised 48. A
      denominator of 0 gives no return.
    given:
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          fund_id,opening_nav,real_estate_appreciation,debt_appreciation,net_investment_income,advisory_fees,incentive_fees,capitalized_incentive_fee_change
          f,1024,64,16,32,8,8,48
          g,0,5,,5,,,
      - input: ref('stg_fund_flows')
        rows: []
      - input: ref('int_funds__parameters')
        rows: []
    expect:
      format: csv
      rows: |
        fund_id,gross_return,net_return,reason
        f,0.125,0.0625,
        g,,,no_positive_denominator
