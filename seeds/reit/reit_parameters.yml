seeds:
  - name: reit_parameters
    description: >
      One row for each parameter of the REIT indexes, with its default. A workspace's parameters.yml overrides the
      defaults.
    config:
      column_types: {value: varchar, earlier: varchar}
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: earlier, description: '{{ doc("earlier") }}'}
      - {name: allowed, description: '{{ doc("allowed") }}'}
      - {name: description, description: '{{ doc("description") }}'}
