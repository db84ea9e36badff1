models:
  - name: int_home__adjusted_medians
    description: >
      One row for each stratum (a category, a price tier, both, or the whole market) and period, with its median price
      divided by its seasonal factor. Factors are fixed a year ahead, so later sales never revise them. Where there is
      no adjustment the factor is 1, and the row says why. (Methodology step 5.)
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: tier, description: '{{ doc("tier") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: raw_median, description: '{{ doc("raw_median") }}'}
      - {name: seasonal_factor, description: '{{ doc("seasonal_factor") }}'}
      - {name: adjusted_median, description: '{{ doc("adjusted_median") }}'}
      - {name: unadjusted_reason, description: '{{ doc("unadjusted_reason") }}'}
unit_tests:
  - name: home_a_median_is_divided_by_its_seasonal_factor
    model: int_home__adjusted_medians
    description: >
      110 / 1.1, and 90 / 0.75.
    given:
      - input: ref('int_home__medians')
        format: csv
        rows: |
          series_id,period_end,raw_median
          s,2024-01-31,110
          s,2024-02-29,90
      - input: ref('int_home__seasonal_factors')
        format: csv
        rows: |
          series_id,period_end,seasonal_factor
          s,2024-01-31,1.1
          s,2024-02-29,0.75
    expect:
      format: csv
      rows: |
        period_end,adjusted_median
        2024-01-31,100
        2024-02-29,120
