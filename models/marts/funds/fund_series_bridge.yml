models:
  - name: fund_series_bridge
    description: >
      For member funds. One row for each series and quarter, with the published steps from the return of its properties
      to its return after fees. Property debt and fund-level debt are shown both apart and together.
    config:
      meta:
        audience: members
        key: [series, period_end]
    columns:
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: direct_return, data_type: double, description: '{{ doc("direct_return") }}'}
      - {name: other_investments_effect, data_type: double, description: '{{ doc("other_investments_effect") }}'}
      - {name: asset_debt_effect, data_type: double, description: '{{ doc("asset_debt_effect") }}'}
      - {name: joint_ventures_effect, data_type: double, description: '{{ doc("joint_ventures_effect") }}'}
      - {name: fund_debt_effect, data_type: double, description: '{{ doc("fund_debt_effect") }}'}
      - {name: cash_effect, data_type: double, description: '{{ doc("cash_effect") }}'}
      - {name: other_effect, data_type: double, description: '{{ doc("other_effect") }}'}
      - {name: gross_return, data_type: double, description: '{{ doc("gross_return") }}'}
      - {name: fees_effect, data_type: double, description: '{{ doc("fees_effect") }}'}
      - {name: net_return, data_type: double, description: '{{ doc("net_return") }}'}
      - {name: leverage_effect, data_type: double, description: '{{ doc("leverage_effect") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
