models:
  - name: int_home__excluded_sales
    description: >
      One row for each input row of sales that a cleaning rule set aside, with the reason. A rule that works market by
      market, such as the one for outliers, gives a row for each market. The other rules leave market_id null.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: home_each_sale_that_is_not_used_has_one_reason
    model: int_home__excluded_sales
    description: >
      Sale 6 is used.
    given:
      - input: ref('int_home__bulk_sales')
        rows: []
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,reason
          1,nominal_price
          2,
          3,
          4,
          5,
          6,
      - input: ref('int_home__duplicates')
        format: csv
        rows: |
          row_id
          2
      - input: ref('int_home__screened_sales')
        format: csv
        rows: |
          market_id,period_end,row_id,reason
          m,2024-02-29,3,outlier
          m,2024-01-31,4,
          m,2024-03-31,5,
          m,2024-02-29,6,
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,period_end,is_disrupted
          m,2024-02-29,false
          m,2024-03-31,true
      - input: ref('int_home__multi_parcel_sales')
        rows: []
      - input: ref('int_home__suspect_prices')
        rows: []
      - input: ref('int_home__market_sales')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,reason
        1,nominal_price
        2,duplicate
        3,outlier
        4,before_start
        5,disrupted_month
