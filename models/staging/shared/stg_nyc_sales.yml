models:
  - name: stg_nyc_sales
    description: >
      One row for each row of New York City's property sales files, with the reason if it cannot be used. The files have
      no ids, so a property is identified by its borough, block and lot, and a deed by its block, day and price.
    data_tests:
      - feed_is_sound: {name: nyc_sales_are_sound, arguments: {feed: nyc_sales}}
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: neighborhood, description: '{{ doc("neighborhood") }}'}
      - {name: block_id, description: '{{ doc("block_id") }}'}
      - {name: lot_id, description: '{{ doc("lot_id") }}'}
      - {name: flat_id, description: '{{ doc("flat_id") }}'}
      - {name: names_unit, description: '{{ doc("names_unit") }}'}
      - {name: deed_id, description: '{{ doc("deed_id") }}'}
      - {name: category_code, description: '{{ doc("category_code") }}'}
      - {name: building_class, description: '{{ doc("building_class") }}'}
      - {name: building_sqft, description: '{{ doc("building_sqft") }}'}
      - {name: year_built, description: The year of construction. 0 means unknown.}
      - {name: sale_date, description: '{{ doc("sale_date") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
