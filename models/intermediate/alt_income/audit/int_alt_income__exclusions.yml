models:
  - name: int_alt_income__exclusions
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each input row that the alternative income family set aside.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("alt_income__reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
