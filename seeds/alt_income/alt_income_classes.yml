seeds:
  - name: alt_income_classes
    description: >
      One row for each class of security that the alternative income index selects from. It gives the peer group in
      which the class is ranked, its sleeve (asset group), its size and trading thresholds, and how many securities are
      taken.
    config:
      column_types: {min_market_cap: double, member_min_market_cap: double}
    columns:
      - {name: security_class, description: "The REIT sector or alternative asset class, or other."}
      - {name: peer_group, description: '{{ doc("peer_group") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: min_market_cap, description: '{{ doc("min_market_cap") }}'}
      - {name: member_min_market_cap, description: '{{ doc("member_min_market_cap") }}'}
      - {name: min_turnover, description: '{{ doc("min_turnover") }}'}
      - {name: member_min_turnover, description: '{{ doc("member_min_turnover") }}'}
      - {name: by_yield, description: '{{ doc("by_yield") }}'}
      - {name: by_volatility, description: '{{ doc("by_volatility") }}'}
      - {name: buffer_by_yield, description: '{{ doc("buffer_by_yield") }}'}
      - {name: buffer_by_volatility, description: '{{ doc("buffer_by_volatility") }}'}
      - {name: has_yield_gap_rule, description: '{{ doc("has_yield_gap_rule") }}'}
