models:
  - name: int_home__seasonal_runs
    description: >
      One row for each price series and yearly run of the X-13 seasonal adjustment program, with the prices that it is
      given: the market's first 36 months, its first 48, and so on. A run is skipped if over 10% of its periods have no
      price, or if the price never changes. (Methodology step 5.)
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: run_months, description: '{{ doc("run_months") }}'}
      - {name: first_month, description: '{{ doc("first_month") }}'}
      - {name: periods_a_year, description: '{{ doc("periods_a_year") }}'}
      - {name: medians, description: '{{ doc("medians") }}'}
      - {name: missing_months, description: '{{ doc("missing_months") }}'}
      - {name: skip_reason, description: '{{ doc("skip_reason") }}'}
unit_tests:
  - name: home_x13_runs_once_a_year_on_what_came_before
    model: int_home__seasonal_runs
    description: >
      Nine quarters with a launch window of four give runs on 4 and on 8. The second lacks two quarters, which is over
      a tenth.
    given:
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,launch_months,months_a_period,max_missing_share
          m,4,3,0.1
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,period_end,month_number
          m,2023-12-31,1
          m,2024-03-31,2
          m,2024-06-30,3
          m,2024-09-30,4
          m,2024-12-31,5
          m,2025-03-31,6
          m,2025-06-30,7
          m,2025-09-30,8
          m,2025-12-31,9
      - input: ref('int_home__seasonal_series')
        format: csv
        rows: |
          series_id,market_id,period_end,raw_median
          s,m,2023-12-31,1
          s,m,2024-03-31,2
          s,m,2024-06-30,3
          s,m,2024-09-30,4
          s,m,2024-12-31,5
          s,m,2025-09-30,8
          s,m,2025-12-31,9
    expect:
      format: csv
      rows: |
        run_months,missing_months,skip_reason
        4,0,
        8,2,2 of its first 8 quarters have no median
