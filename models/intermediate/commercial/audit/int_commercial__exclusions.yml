models:
  - name: int_commercial__exclusions
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each input row that the commercial indexes set aside, with the reason. An outlier has a row for each
      three-month window that dropped it.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
