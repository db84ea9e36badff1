models:
  - name: home_strata
    description: >
      One row for each home market, category, price tier and period. It follows the median price through seasonal
      adjustment and the Kalman filter, recalculated from today's data. A category or tier of `all` pools the others.
    config:
      meta:
        audience: public
        key: [market_id, category, tier, period_end]
    columns:
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: tier, data_type: varchar, description: '{{ doc("tier") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: sale_count, data_type: bigint, description: '{{ doc("sale_count") }}'}
      - {name: raw_median, data_type: double, description: '{{ doc("raw_median") }}'}
      - {name: seasonal_factor, data_type: double, description: '{{ doc("seasonal_factor") }}'}
      - {name: adjusted_median, data_type: double, description: '{{ doc("adjusted_median") }}'}
      - {name: filtered_median, data_type: double, description: '{{ doc("filtered_median") }}'}
      - {name: smoothed_median, data_type: double, description: '{{ doc("smoothed_median") }}'}
      - {name: unadjusted_reason, data_type: varchar, description: '{{ doc("unadjusted_reason") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
