models:
  - name: int_funds__judged_rows
    description: >
      One row for each series and each fund report, cash flow, appraisal and property deal in use. If the input does not
      count in that series' return, the row gives the reason.
    columns:
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: tags, description: '{{ doc("tags") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: value, description: '{{ doc("value") }}'}
