models:
  - name: int_home__quality_values
    description: >
      One row for each market, yearly fit of the constant-quality index and period with enough sales. Its value is the
      mean of the quality-adjusted log prices, after extreme ones are pulled in towards their median. The row also has
      that mean's sampling variance.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: run_months, description: '{{ doc("run_months") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: is_served, description: '{{ doc("is_served") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: centre, description: '{{ doc("centre") }}'}
      - {name: scatter, description: '{{ doc("scatter") }}'}
      - {name: variance, description: '{{ doc("variance") }}'}
      - {name: log_value, description: '{{ doc("log_value") }}'}
unit_tests:
  - name: home_a_month_is_a_clipped_mean
    model: int_home__quality_values
    description: >
      Three of four prices agree, so the robust deviation is 0 and the fourth is clipped to them. February has too
      few.
    given:
      - input: ref('int_home__quality_prices')
        format: csv
        rows: |
          market_id,run_months,period_end,adjusted_log_price
          m,1,2024-01-31,2
          m,1,2024-01-31,2
          m,1,2024-01-31,2
          m,1,2024-01-31,6
          m,1,2024-02-29,2
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,quality_month_sales,quality_clip_deviations,quality_variance_factor
          m,4,1.5,2
    expect:
      format: csv
      rows: |
        period_end,sale_count,log_value
        2024-01-31,4,2
