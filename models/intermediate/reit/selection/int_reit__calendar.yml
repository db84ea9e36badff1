models:
  - name: int_reit__calendar
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each trading day, with the day on which its index values are due. They are due that same day, after
      the close.
    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}
