models:
  - name: int_home__repeat_pairs
    description: >
      One row for each market, period of purchase and period of resale, with the count and summed log returns of the
      homes sold in both. Only consecutive sales of a home are paired. Quick resales, changes of category and extreme
      returns are left out.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: bought_in, description: '{{ doc("bought_in") }}'}
      - {name: sold_in, description: '{{ doc("sold_in") }}'}
      - {name: pair_count, description: '{{ doc("pair_count") }}'}
      - {name: return_sum, description: '{{ doc("return_sum") }}'}
      - {name: square_sum, description: '{{ doc("square_sum") }}'}
unit_tests:
  - name: home_pairs_leave_out_flips_conversions_and_extremes
    model: int_home__repeat_pairs
    description: >
      Only a counts: b is resold in 11 months, c changes category, and d doubles in two years.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,property_id,sale_date
          1,x,a,2020-01-15
          2,x,a,2022-01-15
          3,x,b,2020-01-15
          4,x,b,2020-12-15
          5,x,c,2020-01-15
          6,x,c,2022-01-15
          7,x,d,2020-01-15
          8,x,d,2022-01-15
      - input: ref('int_home__tiered_sales')
        format: csv
        rows: |
          market_id,row_id,period_end,sale_price,category
          m,1,2020-01-31,100,c
          m,2,2022-01-31,100,c
          m,3,2020-01-31,100,c
          m,4,2020-12-31,100,c
          m,5,2020-01-31,100,c
          m,6,2022-01-31,100,d
          m,7,2020-01-31,100,c
          m,8,2022-01-31,200,c
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,repeat_min_months,repeat_max_return
          m,12,0.3
    expect:
      format: csv
      rows: |
        bought_in,sold_in,pair_count
        2020-01-31,2022-01-31,1
