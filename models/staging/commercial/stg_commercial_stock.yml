models:
  - name: stg_commercial_stock
    description: >
      One row for each row of the commercial_stock feed, which gives the floor area standing in one metro group, sector
      and year. A row that is not used has a reason.
    data_tests:
      - feed_is_sound:
          name: commercial_stock_is_sound
          arguments: {feed: commercial_stock, key: "metro group, sector and year"}
      - has_no_faults: {name: commercial_stock_is_valid}
    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: reference_year, description: The year that the figure describes.}
      - {name: stock_sqft, description: '{{ doc("stock_sqft") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
