models:
  - name: int_funds__exclusions
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each input row that counts in no return of the all-funds series, with the reason.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
