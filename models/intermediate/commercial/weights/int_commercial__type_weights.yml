models:
  - name: int_commercial__type_weights
    description: >
      One row for each reset of weights and cell (a place and property type). Its weight is its share of the floor area
      sold in its sector and metro group over the ten years to that date.

    columns:
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: type_weight, description: '{{ doc("type_weight") }}'}
unit_tests:
  - name: commercial_weights_cover_ten_years
    model: int_commercial__type_weights
    description: >
      Type a sold 300 of the 400 sq ft from 2011 to 2020.
    given:
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          metro_group,sector,property_type,sale_date,building_sqft
          m,office,a,2011-01-01,300
          m,office,b,2020-12-31,100
          m,office,b,2010-12-31,999
          m,office,b,2021-01-01,999
      - input: ref('int_commercial__weight_dates')
        format: csv
        rows: |
          weight_date
          2020-12-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          weight_years
          10
    expect:
      format: csv
      rows: |
        property_type,type_weight
        a,0.75
        b,0.25
