models:
  - name: int_alt_income__released_components
    description: >
      One row for each index, day and component, as a release would freeze it. After an index's last published
      close, these come from the published holdings carried forward. Before it, and for a new index, they are the
      estimate's.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
