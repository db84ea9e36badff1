models:
  - name: int_funds__components
    description: >
      One row for each index, quarter and member fund, with the fund's weight and its part of the return. These are
      single funds' figures, and are never exported.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: contribution, description: '{{ doc("funds__contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
