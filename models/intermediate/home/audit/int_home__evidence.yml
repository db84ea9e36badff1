models:
  - name: int_home__evidence
    description: >
      One row for each market and sales row, used or not. A release freezes the rows of its months, which is how
      `plumbline explain` reaches a file and row.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("home__value") }}'}
