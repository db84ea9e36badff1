models:
  - name: reit_weights
    description: >
      One row for each rebalance and company in a REIT sector's index, with each figure on the way from its enterprise
      value to its weight. The figures are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [period_end, security_id]
    columns:
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: market_cap, data_type: double, description: '{{ doc("market_cap") }}'}
      - {name: enterprise_value, data_type: double, description: '{{ doc("enterprise_value") }}'}
      - {name: leverage, data_type: double, description: '{{ doc("reit__leverage") }}'}
      - {name: units, data_type: double, description: "Apartments, square feet or hotel keys owned."}
      - {name: filing_period, data_type: date, description: '{{ doc("filing_period") }}'}
      - {name: filed_on, data_type: date, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: initial_weight, data_type: double, description: '{{ doc("initial_weight") }}'}
      - {name: adjustment, data_type: double, description: '{{ doc("adjustment") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
