seeds:
  - name: shared_parameters
    description: >
      The thresholds of the steps that several families share. A workspace's parameters.yml overrides one under any
      family that uses it, and so does a dbt variable of the same name.
    config:
      column_types: {value: varchar}
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: families, description: '{{ doc("families") }}'}
      - {name: allowed, description: '{{ doc("allowed") }}'}
      - {name: description, description: '{{ doc("description") }}'}
