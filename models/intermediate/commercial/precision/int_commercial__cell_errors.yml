models:
  - name: int_commercial__cell_errors
    description: >
      One row for each cell (a place and property type) and month, with the sampling error of its price. A price that is
      partly carried over is a weighted mean of past sales. The effective count of sales is one over the sum of their
      squared weights, and the error is the cell's usual spread of prices over the square root of that count.

    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: effective_sales, description: '{{ doc("effective_sales") }}'}
      - {name: relative_error, description: '{{ doc("relative_error") }}'}
unit_tests:
  - name: padding_spreads_the_weight_over_earlier_sales
    model: int_commercial__cell_errors
    description: >
      January's four sales weigh a quarter each. February is half carried, and has four new ones: eight sales weigh an
      eighth each. In March, half is carried and February's four are used again: (4/16^2 + 4 x 3^2/16^2) is 1/6.4.
    given:
      - input: ref('int_commercial__cell_prices')
        format: csv
        rows: |
          metro_group,property_type,period_end,sale_count,carried_share
          m,t,2024-01-31,4,0
          m,t,2024-02-29,4,0.5
          m,t,2024-03-31,4,0.5
      - input: ref('int_commercial__window_sales')
        format: csv
        rows: |
          metro_group,property_type,period_end,sold_in,is_outlier
          m,t,2024-01-31,2024-01-31,false
          m,t,2024-01-31,2024-01-31,false
          m,t,2024-01-31,2024-01-31,false
          m,t,2024-01-31,2024-01-31,false
          m,t,2024-02-29,2024-02-29,false
          m,t,2024-02-29,2024-02-29,false
          m,t,2024-02-29,2024-02-29,false
          m,t,2024-02-29,2024-02-29,false
          m,t,2024-03-31,2024-02-29,false
          m,t,2024-03-31,2024-02-29,false
          m,t,2024-03-31,2024-02-29,false
          m,t,2024-03-31,2024-02-29,false
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          default_spread
          0.5
    expect:
      format: csv
      rows: |
        period_end,effective_sales
        2024-01-31,4
        2024-02-29,8
        2024-03-31,6.4
