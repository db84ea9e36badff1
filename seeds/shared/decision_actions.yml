seeds:
  - name: decision_actions
    description: >
      One row for each action that a decision may take, with the families of indexes that accept it, whether it needs a
      from_period, and the values that it allows.
    config:
      column_types: {allowed_values: varchar}
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: families, description: '{{ doc("families") }}'}
      - {name: needs_from_period, description: '{{ doc("needs_from_period") }}'}
      - {name: allowed_values, description: '{{ doc("allowed_values") }}'}
