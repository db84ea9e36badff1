models:
  - name: int_reit__exclusions
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each input row that the REIT family set aside.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("reit__reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
