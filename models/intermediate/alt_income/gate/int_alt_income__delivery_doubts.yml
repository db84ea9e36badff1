models:
  - name: int_alt_income__delivery_doubts
    description: >
      One row for each day whose prices look as if they were delivered wrongly. Far more of the holdings than usual
      repeat an earlier day, or have closes that look adjusted, or have volumes in other units.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
