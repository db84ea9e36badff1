models:
  - name: int_commercial__cell_prices
    description: >
      One row for each cell (a place and property type) and month, with its price per square foot. If the three-month
      window has fewer sales than it needs, the shortfall is filled with the previous month's price. A window with no
      sales keeps that price.

    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_count, description: '{{ doc("commercial__sale_count") }}'}
      - {name: mean_price, description: '{{ doc("mean_price") }}'}
      - {name: deviation, description: '{{ doc("deviation") }}'}
      - {name: required_count, description: '{{ doc("required_count") }}'}
      - {name: carried_share, description: '{{ doc("carried_share") }}'}
      - {name: price_per_sqft, description: '{{ doc("price_per_sqft") }}'}
unit_tests:
  - name: commercial_carry_over
    model: int_commercial__cell_prices
    description: >
      One sale at 200 of four needed gives (200 + 3 x 100)/4 = 125. None keeps 125. Two at 75 give (150 + 2 x 125)/4
      = 100. A full window stands alone.
    given:
      - input: ref('int_commercial__required_counts')
        format: csv
        rows: |
          metro_group,property_type,period_end,step,sale_count,mean_price,required_count
          m,a,2024-01-31,1,2,100,4
          m,a,2024-02-29,2,1,200,4
          m,a,2024-03-31,3,0,,4
          m,a,2024-04-30,4,2,75,4
          m,a,2024-05-31,5,5,300,4
    expect:
      format: csv
      rows: |
        period_end,price_per_sqft,carried_share
        2024-01-31,100,0
        2024-02-29,125,0.75
        2024-03-31,125,1
        2024-04-30,100,0.5
        2024-05-31,300,0
