models:
  - name: int_commercial__sales
    description: >
      One row for each row of the nyc_sales and commercial_sales feeds. A row is flagged if it is unusable, in no metro
      group, not of a core property type, at a nominal price, or for only part of a building.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: sale_date, description: '{{ doc("sale_date") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: building_sqft, description: '{{ doc("building_sqft") }}'}
      - {name: deed_id, description: '{{ doc("deed_id") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: is_readable, description: '{{ doc("is_readable") }}'}
      - {name: is_known_type, description: '{{ doc("is_known_type") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
unit_tests:
  - name: commercial_the_type_screen
    model: int_commercial__sales
    description: >
      A price of exactly 10,000 is nominal.
    given:
      - input: ref('stg_commercial_sales')
        format: csv
        rows: |
          row_id,metro_group,property_type,sale_price
          1,g,cbd,10001
          2,g,cbd,10000
          3,g,hotel,50000
          4,elsewhere,cbd,50000
      - input: ref('commercial_types')
        format: csv
        rows: |
          property_type,sector
          cbd,office
          hotel,
      - input: ref('metro_groups')
        format: csv
        rows: |
          metro_group,region
          g,east
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          nominal_price
          10000
      - input: ref('stg_nyc_sales')
        rows: []
      - input: ref('nyc_commercial_types')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,reason
        1,
        2,nominal_price
        3,out_of_scope
        4,no_metro_group
