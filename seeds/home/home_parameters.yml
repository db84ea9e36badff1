seeds:
  - name: home_parameters
    description: >
      The thresholds of the home price method. A workspace's parameters.yml overrides them.
    config:
      column_types: {value: varchar, earlier: varchar}
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: value, description: '{{ doc("home__value") }}'}
      - {name: earlier, description: '{{ doc("earlier") }}'}
      - {name: allowed, description: '{{ doc("allowed") }}'}
      - {name: description, description: '{{ doc("description") }}'}
