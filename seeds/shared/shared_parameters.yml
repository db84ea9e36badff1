seeds:
  - name: shared_parameters
    description: >
      One row for each parameter that several families of indexes share, with its default. To override one, set it in
      parameters.yml under any family that uses it, or give a dbt variable of its name.
    config:
      column_types: {value: varchar}
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: families, description: '{{ doc("families") }}'}
      - {name: allowed, description: '{{ doc("allowed") }}'}
      - {name: description, description: '{{ doc("description") }}'}
