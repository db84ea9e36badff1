models:
  - name: int_home__screened_sales
    description: >
      One row for each market and sale, with a reason if it is dropped as one of the cheapest or as an outlier. A price
      exactly on an outlier limit stays. (Methodology step 3, rules 7 and 8.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
unit_tests:
  - name: home_a_price_on_a_fence_stays
    model: int_home__screened_sales
    description: >
      The fences are 10 and 20.
    given:
      - input: ref('int_home__bottom_share')
        format: csv
        rows: |
          market_id,period_end,category,row_id,sale_price,is_bottom_share
          m,2024-01-31,c,1,5,true
          m,2024-01-31,c,2,9,false
          m,2024-01-31,c,3,10,false
          m,2024-01-31,c,4,20,false
          m,2024-01-31,c,5,21,false
      - input: ref('int_home__outlier_fences')
        format: csv
        rows: |
          market_id,period_end,category,lower_fence,upper_fence
          m,2024-01-31,c,10,20
    expect:
      format: csv
      rows: |
        row_id,reason
        1,bottom_share
        2,outlier
        3,
        4,
        5,outlier
