models:
  - name: commercial_cell_prices
    description: >
      One row for each metro group, area, property type and month, with its price per square foot. It shows the sales in
      the three-month window, the number needed, and the share of the price carried over from the previous month. The
      figures are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [metro_group, area, property_type, period_end]
    columns:
      - {name: metro_group, data_type: varchar, description: '{{ doc("metro_group") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: property_type, data_type: varchar, description: '{{ doc("property_type") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: sale_count, data_type: bigint, description: '{{ doc("commercial__sale_count") }}'}
      - {name: required_count, data_type: bigint, description: '{{ doc("required_count") }}'}
      - {name: mean_price, data_type: double, description: '{{ doc("mean_price") }}'}
      - {name: carried_share, data_type: double, description: '{{ doc("carried_share") }}'}
      - {name: price_per_sqft, data_type: double, description: '{{ doc("price_per_sqft") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
