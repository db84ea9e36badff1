models:
  - name: alt_income_turnover
    description: >
      One row for each alternative income index and day on which it traded, with the fraction of the index traded and
      the cause. The figures are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: cause, data_type: varchar, description: '{{ doc("cause") }}'}
      - {name: one_way_turnover, data_type: double, description: '{{ doc("one_way_turnover") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
