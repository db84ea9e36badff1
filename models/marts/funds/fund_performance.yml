models:
  - name: fund_performance
    description: >
      Confidential. One row for each fund and quarter, with its returns and the steps from the return of its properties
      to its return after fees. The figures are recalculated from today's data.
    columns:
      - {name: fund_id, data_type: varchar, description: The fund.}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: weighted_equity, data_type: double, description: '{{ doc("weighted_equity") }}'}
      - {name: direct_return, data_type: double, description: '{{ doc("direct_return") }}'}
      - {name: other_investments_effect, data_type: double, description: '{{ doc("other_investments_effect") }}'}
      - {name: asset_debt_effect, data_type: double, description: '{{ doc("asset_debt_effect") }}'}
      - {name: joint_ventures_effect, data_type: double, description: '{{ doc("joint_ventures_effect") }}'}
      - {name: fund_debt_effect, data_type: double, description: '{{ doc("fund_debt_effect") }}'}
      - {name: cash_effect, data_type: double, description: '{{ doc("cash_effect") }}'}
      - {name: leverage_effect, data_type: double, description: '{{ doc("leverage_effect") }}'}
      - {name: other_effect, data_type: double, description: '{{ doc("other_effect") }}'}
      - {name: gross_return, data_type: double, description: '{{ doc("gross_return") }}'}
      - {name: fees_effect, data_type: double, description: '{{ doc("fees_effect") }}'}
      - {name: net_return, data_type: double, description: '{{ doc("net_return") }}'}
      - {name: net_income_return, data_type: double, description: '{{ doc("net_income_return") }}'}
      - {name: net_appreciation_return, data_type: double, description: '{{ doc("net_appreciation_return") }}'}
      - {name: gross_income_return, data_type: double, description: '{{ doc("gross_income_return") }}'}
      - {name: gross_appreciation_return, data_type: double, description: '{{ doc("gross_appreciation_return") }}'}
      - {name: nav_gap, data_type: double, description: '{{ doc("nav_gap") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
