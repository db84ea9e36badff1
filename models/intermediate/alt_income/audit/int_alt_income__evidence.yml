models:
  - name: int_alt_income__evidence
    description: >
      One row for each trading day and input row behind it: closing prices, corporate actions and, while a new selection
      comes in, the share counts that it used. A release keeps the rows of the days that it publishes.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("alt_income__reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("value") }}'}
