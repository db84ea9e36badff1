models:
  - name: int_commercial__window_sales
    description: >
      One row for each deal and each three-month window that contains it. Where a place and property type has three or
      more deals in the window, a deal is an outlier if its log price per square foot is over two sample standard
      deviations from their mean. A deal that a decision confirms is never an outlier.

    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: deal_id, description: '{{ doc("deal_id") }}'}
      - {name: sold_in, description: '{{ doc("sold_in") }}'}
      - {name: price_per_sqft, description: '{{ doc("price_per_sqft") }}'}
      - {name: is_outlier, description: '{{ doc("is_outlier") }}'}
unit_tests:
  - name: commercial_log_filter
    model: int_commercial__window_sales
    description: >
      Five logs of 2 and one of 3 have mean 2.167 and deviation 0.408, so the 3 is 2.04 deviations out. Three equal
      prices, reached by different divisions, all stay.
    given:
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id,deal_id,property_type,period_end,sale_price,deal_sqft,is_confirmed
          1,1,a,2024-01-31,100,1,false
          2,2,a,2024-01-31,100,1,false
          3,3,a,2024-02-29,100,1,false
          4,4,a,2024-02-29,100,1,false
          5,5,a,2024-03-31,100,1,false
          6,6,a,2024-03-31,1000,1,false
          7,7,a,2023-12-31,1000,1,false
          8,8,b,2024-03-31,0.3,0.1,false
          9,9,b,2024-03-31,3,1,false
          10,10,b,2024-03-31,9,3,false
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end
          2024-03-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          window_months,outlier_deviations
          3,2
    expect:
      format: csv
      rows: |
        deal_id,is_outlier
        1,false
        2,false
        3,false
        4,false
        5,false
        6,true
        8,false
        9,false
        10,false
