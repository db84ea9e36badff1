models:
  - name: int_home__exclusions
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each input row that the home indexes set aside, from any of their feeds, with the reason.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
