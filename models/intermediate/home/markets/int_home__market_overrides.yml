models:
  - name: int_home__market_overrides
    description: >
      One row for each parameter that is set for one market, by parameters.yml or by the release whose methodology the
      workspace keeps.
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: value, description: '{{ doc("home__value") }}'}
