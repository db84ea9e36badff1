models:
  - name: commercial_precision
    description: >
      One row for each published commercial value, with its 95% band, its effective count of sales and the share carried
      over from earlier prices. The figures are those published with the value.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: level, data_type: double, description: '{{ doc("level") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: effective_sales, data_type: double, description: '{{ doc("effective_sales") }}'}
      - {name: carried_share, data_type: double, description: '{{ doc("carried_share") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
