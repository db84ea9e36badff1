models:
  - name: commercial_coverage
    description: >
      One row for each commercial index and month, with what the value rests on: the metro groups covered, the source of
      the stock of floor area, the share carried over from earlier prices and the sampling error. The figures are
      recalculated from today's data.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: metro_groups_present, data_type: bigint, description: '{{ doc("metro_groups_present") }}'}
      - {name: metro_groups_defined, data_type: bigint, description: '{{ doc("metro_groups_defined") }}'}
      - {name: stock_basis, data_type: varchar, description: '{{ doc("stock_basis") }}'}
      - {name: carried_share, data_type: double, description: '{{ doc("carried_share") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: effective_sales, data_type: double, description: '{{ doc("effective_sales") }}'}
      - {name: relative_error, data_type: double, description: '{{ doc("relative_error") }}'}
