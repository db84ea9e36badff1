models:
  - name: home_frozen_sales
    description: >
      One row for each release, home market and market sale that its values rest on, with its frozen tiers and
      adjustments for quality. It has the home's id or address only if the parameter publish_sale_ids is true.
    config:
      meta:
        audience: public
        key: [market_id, period_end, release_id, row_id]
        is_sorted: false
    columns:
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
      - {name: sale_name, data_type: varchar, description: '{{ doc("sale_name") }}'}
      - {name: area_code, data_type: varchar, description: '{{ doc("area_code") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: sale_price, data_type: double, description: '{{ doc("sale_price") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
      - {name: market_tier, data_type: varchar, description: '{{ doc("market_tier") }}'}
      - {name: category_tier, data_type: varchar, description: '{{ doc("category_tier") }}'}
      - {name: neighborhood, data_type: varchar, description: '{{ doc("neighborhood") }}'}
      - {name: cell_effect, data_type: double, description: '{{ doc("cell_effect") }}'}
      - {name: size_effect, data_type: double, description: '{{ doc("size_effect") }}'}
      - {name: age_effect, data_type: double, description: '{{ doc("age_effect") }}'}
      - {name: block_effect, data_type: double, description: '{{ doc("block_effect") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: neighborhood_id, data_type: varchar, description: '{{ doc("neighborhood_id") }}'}
      - {name: file_name, data_type: varchar, description: '{{ doc("file_name") }}'}
      - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
