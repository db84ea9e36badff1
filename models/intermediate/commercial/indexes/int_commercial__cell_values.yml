models:
  - name: int_commercial__cell_values
    description: >
      One row for each index, month and cell (a place and property type), with its price per square foot times the floor
      area that it stands for. The month of a reset still uses the old weights, and the new ones apply from the next
      month.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: stock_basis, description: '{{ doc("stock_basis") }}'}
      - {name: reference_year, description: The year that the figure describes.}
      - {name: quantity_sqft, description: '{{ doc("quantity_sqft") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_count, description: '{{ doc("commercial__sale_count") }}'}
      - {name: carried_share, description: '{{ doc("carried_share") }}'}
      - {name: price_per_sqft, description: '{{ doc("price_per_sqft") }}'}
      - {name: market_value, description: '{{ doc("market_value") }}'}
      - {name: last_market_value, description: '{{ doc("last_market_value") }}'}
      - {name: divisor, description: '{{ doc("divisor") }}'}
unit_tests:
  - name: commercial_a_weight_date_is_valued_on_the_old_basket
    model: int_commercial__cell_values
    description: >
      The quantity goes from 10 to 20 at February's reset, and applies from March.
    given:
      - input: ref('int_commercial__cell_prices')
        format: csv
        rows: |
          metro_group,property_type,period_end,price_per_sqft
          g,t,2024-01-31,1
          g,t,2024-02-29,2
          g,t,2024-03-31,3
      - input: ref('int_commercial__baskets')
        format: csv
        rows: |
          index_id,weight_date,metro_group,property_type,quantity_sqft
          i,2024-01-31,g,t,10
          i,2024-02-29,g,t,20
      - input: ref('int_commercial__divisors')
        format: csv
        rows: |
          index_id,weight_date,next_weight_date,is_base
          i,2024-01-31,2024-02-29,true
          i,2024-02-29,,false
    expect:
      format: csv
      rows: |
        period_end,market_value,last_market_value
        2024-01-31,10,10
        2024-02-29,20,10
        2024-03-31,60,40
