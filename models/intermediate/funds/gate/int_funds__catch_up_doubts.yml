models:
  - name: int_funds__catch_up_doubts
    description: >
      The gate. One row for each period in which a value would jump by more than gate_max_drift to make up for late or
      corrected data about earlier periods.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
