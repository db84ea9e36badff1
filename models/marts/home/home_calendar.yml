models:
  - name: home_calendar
    description: >
      One row for each home market and period, with the day on which its values are due, allowing for that market's
      frequency and holidays. The mart release_calendar has only the dates of a monthly US market.
    config:
      meta:
        audience: public
        key: [market_id, period_end]
    columns:
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: due_on, data_type: date, description: '{{ doc("due_on") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
