models:
  - name: home_method_levels
    description: >
      One row for each home market, method and complete period, with the level that today's data give, starting from
      100. The plain median and repeat sales are cross-checks, and are never released.
    config:
      meta:
        audience: public
        key: [market_id, method, period_end]
    columns:
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: level, data_type: double, description: '{{ doc("level") }}'}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
