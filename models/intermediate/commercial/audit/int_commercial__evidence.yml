models:
  - name: int_commercial__evidence
    description: >
      One row for each month and input row behind it: each sale in the month's three-month window, used or set aside,
      and each figure for the stock of floor area. A release keeps the rows of the months that it publishes.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("value") }}'}
