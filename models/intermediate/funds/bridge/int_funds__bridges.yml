models:
  - name: int_funds__bridges
    description: >
      One row for each quarter and each fund or series, explaining the gap from the return of its properties to its
      return after fees. The steps are other investments, property debt, joint ventures, fund debt, cash, other and
      fees. Each effect is the change in the return when that step is added. A step with no data, or with data from
      under three funds of a series, is null and counts under other.
    columns:
      - {name: kind, description: '{{ doc("kind") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: direct_return, description: '{{ doc("direct_return") }}'}
      - {name: other_investments_effect, description: '{{ doc("other_investments_effect") }}'}
      - {name: asset_debt_effect, description: '{{ doc("asset_debt_effect") }}'}
      - {name: joint_ventures_effect, description: '{{ doc("joint_ventures_effect") }}'}
      - {name: fund_debt_effect, description: '{{ doc("fund_debt_effect") }}'}
      - {name: cash_effect, description: '{{ doc("cash_effect") }}'}
      - {name: leverage_effect, description: '{{ doc("leverage_effect") }}'}
      - {name: other_effect, description: '{{ doc("other_effect") }}'}
      - {name: gross_return, description: '{{ doc("gross_return") }}'}
      - {name: fees_effect, description: '{{ doc("fees_effect") }}'}
      - {name: net_return, description: '{{ doc("net_return") }}'}

unit_tests:
  - name: funds_each_step_is_a_spread
    model: int_funds__bridges
    description: >
      16 on 128 is 12.5%. Debt of 64 costing 4 makes it 12/64, which adds 6.25 points. Cash of 64 halves that. The
      step with no data is null, and other takes the rest.
    given:
      - input: ref('int_funds__fund_returns')
        format: csv
        rows: |
          fund_id,period_end,gross_return,net_return
          f,2024-03-31,0.125,0.0625
      - input: ref('int_funds__property_months')
        format: csv
        rows: |
          fund_id,period_end,gain,capital_employed
          f,2024-03-31,16,128
      - input: ref('int_funds__bridge_terms')
        format: csv
        rows: |
          fund_id,period_end,step,item,numerator,denominator
          f,2024-03-31,0,direct,16,128
          f,2024-03-31,1,other_investments,,
          f,2024-03-31,2,asset_debt,-4,-64
          f,2024-03-31,5,cash,0,64
      - input: ref('int_funds__memberships')
        rows: []
      - input: ref('int_funds__series_returns')
        rows: []
      - input: ref('int_funds__parameters')
        rows: []
    expect:
      format: csv
      rows: |
        direct_return,other_investments_effect,asset_debt_effect,cash_effect,other_effect,fees_effect
        0.125,,0.0625,-0.09375,0.03125,-0.0625
