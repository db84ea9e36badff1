models:
  - name: int_home__evidence
    description: >
      One row for each market and input row of sales, used or set aside, with a second row for the constant-quality
      index where the market has one. A release keeps the rows of the periods that it publishes, which is how `plumbline
      explain` traces a value to files and rows.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("home__value") }}'}
