models:
  - name: reit_divisors
    description: >
      One row for each REIT sector index and day on which its divisor was set or changed, with the cause. A rebalance,
      split or exit changes the shares held, and not the divisor. The figures are recalculated from today's data, and
      index_divisors has the published ones.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: divisor, data_type: double, description: '{{ doc("divisor") }}'}
      - {name: divisor_ratio, data_type: double, description: '{{ doc("divisor_ratio") }}'}
      - {name: cause, data_type: varchar, description: '{{ doc("cause") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
