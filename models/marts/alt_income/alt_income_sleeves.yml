models:
  - name: alt_income_sleeves
    description: >
      One row for each selection day and sleeve (asset group) of the alternative income index. It gives the weight that
      equalises risk, the target weight after the cap, and the sleeve's share of the risk at those targets. The figures
      are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [selection_date, sleeve]
    columns:
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: sleeve, data_type: varchar, description: '{{ doc("sleeve") }}'}
      - {name: volatility, data_type: double, description: '{{ doc("volatility") }}'}
      - {name: equal_risk_weight, data_type: double, description: '{{ doc("equal_risk_weight") }}'}
      - {name: target_weight, data_type: double, description: '{{ doc("target_weight") }}'}
      - {name: is_capped, data_type: boolean, description: '{{ doc("is_capped") }}'}
      - {name: risk_contribution, data_type: double, description: '{{ doc("risk_contribution") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
