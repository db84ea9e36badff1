models:
  - name: release_calendar
    description: >
      One row for each family of indexes and period, from the start of its data to a year past the as-of date, with the
      day on which its values are due.
    config:
      meta:
        audience: public
        key: [family, period_end]
        is_todays: true
    columns:
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
