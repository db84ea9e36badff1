models:
  - name: int_commercial__divisors
    description: >
      One row for each index and reset of weights, with the divisor that turns market value into a level. The first
      divisor makes the index 100. Each later one changes by the value at the new weights over the value at the old, so
      a reset does not move the level.

    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: next_weight_date, description: '{{ doc("next_weight_date") }}'}
      - {name: is_base, description: '{{ doc("is_base") }}'}
      - {name: divisor, description: '{{ doc("divisor") }}'}
unit_tests:
  - name: commercial_divisor_keeps_the_level
    model: int_commercial__divisors
    description: >
      10 sq ft at 100 give a divisor of 10. At 200 the level is 200, and the new basket is worth 8,000, so the
      divisor is 40.
    given:
      - input: ref('int_commercial__baskets')
        format: csv
        rows: |
          index_id,weight_date,metro_group,property_type,quantity_sqft
          i,2001-12-31,m,a,10
          i,2006-12-31,m,a,40
      - input: ref('int_commercial__cell_prices')
        format: csv
        rows: |
          metro_group,property_type,period_end,price_per_sqft
          m,a,2001-12-31,100
          m,a,2006-12-31,200
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          base_value
          100
    expect:
      format: csv
      rows: |
        weight_date,divisor
        2001-12-31,10
        2006-12-31,40
