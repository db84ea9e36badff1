models:
  - name: int_funds__evidence
    description: >
      One row for each series, quarter and input row behind it, including the previous quarter's reports and appraisals
      that give its opening values. A release keeps the rows of the quarters that it publishes.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("value") }}'}
