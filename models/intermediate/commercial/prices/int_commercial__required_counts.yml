models:
  - name: int_commercial__required_counts
    description: >
      One row for each cell (a place and property type) and month from its first sale, with the number of sales that a
      reliable price needs. With mean price p and sample standard deviation s, without outliers, that is ceil((1.8 s /
      (0.15 p))^2), and never under 20. A window with under two sales keeps the previous requirement.

    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: sale_count, description: '{{ doc("commercial__sale_count") }}'}
      - {name: mean_price, description: '{{ doc("mean_price") }}'}
      - {name: deviation, description: '{{ doc("deviation") }}'}
      - {name: required_count, description: '{{ doc("required_count") }}'}
unit_tests:
  - name: commercial_required_count
    model: int_commercial__required_counts
    description: >
      50, 100 and 150 have p = 100 and s = 50, so they need (90/15)^2 = 36. That holds through windows of one and
      none. Two equal prices need none.
    given:
      - input: ref('int_commercial__window_sales')
        format: csv
        rows: |
          metro_group,property_type,period_end,price_per_sqft,is_outlier
          m,a,2024-01-31,50,false
          m,a,2024-01-31,100,false
          m,a,2024-01-31,150,false
          m,a,2024-01-31,9000,true
          m,a,2024-02-29,80,false
          m,a,2024-04-30,70,false
          m,a,2024-04-30,70,false
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end
          2024-01-31
          2024-02-29
          2024-03-31
          2024-04-30
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          confidence_t,price_tolerance
          1.8,0.15
    expect:
      format: csv
      rows: |
        period_end,sale_count,required_count
        2024-01-31,3,36
        2024-02-29,1,36
        2024-03-31,0,36
        2024-04-30,2,0

  - name: two_like_sales_do_not_set_a_count_of_one
    model: int_commercial__required_counts
    description: >
      99 and 101 would need one sale. So would a cell's very first.
    given:
      - input: ref('int_commercial__window_sales')
        format: csv
        rows: |
          metro_group,property_type,period_end,price_per_sqft,is_outlier
          m,a,2024-01-31,99,false
          m,a,2024-01-31,101,false
          m,b,2024-01-31,5,false
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end
          2024-01-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          confidence_t,price_tolerance,min_required_count
          1.8,0.15,20
    expect:
      format: csv
      rows: |
        property_type,required_count
        a,20
        b,20
