models:
  - name: commercial_weights
    description: >
      One row for each commercial index, month, metro group and sector, with its price per square foot, its stock of
      floor area and its share of the index's market value. The figures are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [index_id, period_end, metro_group, sector]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: metro_group, data_type: varchar, description: '{{ doc("metro_group") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: weight_date, data_type: date, description: '{{ doc("weight_date") }}'}
      - {name: price_per_sqft, data_type: double, description: '{{ doc("price_per_sqft") }}'}
      - {name: stock_sqft, data_type: double, description: '{{ doc("stock_sqft") }}'}
      - {name: market_value, data_type: double, description: '{{ doc("market_value") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
