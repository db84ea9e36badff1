models:
  - name: int_home__type_figures
    description: >
      One row for each market, area, property type and period, with a summary of its log prices before suspect prices
      and outliers are removed. The checks before publication use it. The centre is the mean of the median and both
      quartiles, and the ends are the 10th and 90th percentiles.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: unnamed_count, description: '{{ doc("unnamed_count") }}'}
      - {name: prices_hash, description: '{{ doc("prices_hash") }}'}
      - {name: roundness, description: '{{ doc("roundness") }}'}
      - {name: low_end, description: '{{ doc("low_end") }}'}
      - {name: centre, description: '{{ doc("centre") }}'}
      - {name: high_end, description: '{{ doc("high_end") }}'}
      - {name: spread, description: '{{ doc("spread") }}'}
unit_tests:
  - name: the_centre_is_the_mean_of_three_quantiles
    model: int_home__type_figures
    description: >
      Prices of 1 have a log of 0 at every quantile. The excluded sale does not count.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          area_code,sale_price,action
          c,1,
          c,1,confirm_sale
          c,900,exclude_sale
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code
          m,c
    expect:
      format: csv
      rows: |
        sale_count,low_end,centre,high_end
        2,0,0,0
  - name: roundness_counts_final_zeros_and_a_five
    model: int_home__type_figures
    description: >
      451,000 counts 3 and 455,000 counts 4.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          area_code,sale_price
          c,451000
          c,455000
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code,months_a_period
          m,c,1
    expect:
      format: csv
      rows: |
        roundness
        3.5
