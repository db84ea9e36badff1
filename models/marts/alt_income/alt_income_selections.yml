models:
  - name: alt_income_selections
    description: >
      One row for each selection day and candidate for the alternative income index, with its size, yield and
      volatility, and why it is in or out. The figures are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [selection_date, peer_group, security_id]
    columns:
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: sleeve, data_type: varchar, description: '{{ doc("sleeve") }}'}
      - {name: peer_group, data_type: varchar, description: '{{ doc("peer_group") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: is_member, data_type: boolean, description: '{{ doc("is_member") }}'}
      - {name: is_selected, data_type: boolean, description: '{{ doc("is_selected") }}'}
      - {name: outcome, data_type: varchar, description: '{{ doc("outcome") }}'}
      - {name: market_cap, data_type: double, description: '{{ doc("market_cap") }}'}
      - {name: turnover, data_type: double, description: '{{ doc("turnover") }}'}
      - {name: dividend_yield, data_type: double, description: '{{ doc("dividend_yield") }}'}
      - {name: yield_rank, data_type: bigint, description: '{{ doc("yield_rank") }}'}
      - {name: volatility, data_type: double, description: '{{ doc("volatility") }}'}
      - {name: volatility_rank, data_type: bigint, description: '{{ doc("volatility_rank") }}'}
      - {name: priority, data_type: bigint, description: '{{ doc("priority") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
