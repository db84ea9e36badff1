models:
  - name: int_alt_income__levels
    description: >
      One row for each portfolio, variant and day, with its level: shares times closes, over a divisor that keeps
      actions from moving it. A suspended security counts as priced. It holds both the estimate and the published
      holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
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
