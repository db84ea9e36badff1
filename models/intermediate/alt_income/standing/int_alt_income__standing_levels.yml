models:
  - name: int_alt_income__standing_levels
    description: >
      The level and divisor that the published holdings give at each later close.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: priced_share, description: '{{ doc("priced_share") }}'}
      - {name: catch_up, description: '{{ doc("catch_up") }}'}
      - {name: level, description: '{{ doc("level") }}'}
      - {name: divisor, description: '{{ doc("divisor") }}'}
      - {name: divisor_ratio, description: '{{ doc("divisor_ratio") }}'}
      - {name: is_provisional, description: '{{ doc("is_provisional") }}'}
