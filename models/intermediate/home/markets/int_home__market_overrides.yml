models:
  - name: int_home__market_overrides
    description: >
      One row for each parameter that is set for one market alone. The value comes from parameters.yml, or else from the
      earlier release whose methodology the workspace still follows.
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: value, description: '{{ doc("home__value") }}'}
