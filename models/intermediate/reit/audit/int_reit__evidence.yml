models:
  - name: int_reit__evidence
    description: >
      One row for each trading day and input row behind it: closing prices, corporate actions, and the filings that set
      the weights then in force. A release keeps the rows of the days that it publishes.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reit__reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("value") }}'}
