models:
  - name: int_commercial__baskets
    description: >
      One row for each index, reset of weights and cell (a place and property type), with the floor area that the cell
      stands for until the next reset. That is its type's weight times its sector's stock of floor area. A cell with no
      stock figure is left out.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: type_weight, description: '{{ doc("type_weight") }}'}
      - {name: stock_basis, description: '{{ doc("stock_basis") }}'}
      - {name: reference_year, description: The year that the figure describes.}
      - {name: quantity_sqft, description: '{{ doc("quantity_sqft") }}'}
unit_tests:
  - name: commercial_a_cells_quantity_is_its_share_of_the_stock
    model: int_commercial__baskets
    description: >
      A quarter of 1,000 sq ft, in the nation and its sector. The region has not launched yet, and retail has no stock
      figure.
    given:
      - input: ref('int_commercial__type_weights')
        format: csv
        rows: |
          weight_date,metro_group,sector,region,property_type,type_weight
          2023-12-31,g,office,east,cbd,0.25
          2023-12-31,g,retail,east,mall,1
      - input: ref('int_commercial__stock')
        format: csv
        rows: |
          weight_date,metro_group,sector,stock_sqft
          2023-12-31,g,office,1000
      - input: ref('int_commercial__launches')
        format: csv
        rows: |
          index_id,base_period
          commercial.national,2023-12-31
          commercial.office,2023-12-31
          commercial.east,2024-12-31
    expect:
      format: csv
      rows: |
        index_id,quantity_sqft
        commercial.national,250
        commercial.office,250
