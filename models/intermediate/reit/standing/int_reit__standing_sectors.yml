models:
  - name: int_reit__standing_sectors
    description: >
      One row for each variant of the composite, sector and day after its last published close. A sector starts at its
      published weight, moves as its own released values do, and is reset at each rebalance.
    columns:
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: rebalanced_on, description: '{{ doc("rebalanced_on") }}'}
      - {name: closing_value, description: '{{ doc("closing_value") }}'}
      - {name: opening_value, description: '{{ doc("opening_value") }}'}
      - {name: is_held_after_close, description: '{{ doc("is_held_after_close") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: is_provisional, description: '{{ doc("is_provisional") }}'}
      - {name: catch_up, description: '{{ doc("catch_up") }}'}
