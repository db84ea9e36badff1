models:
  - name: int_home__quality_fits
    description: >
      One row for each market and yearly fit of the constant-quality index. A fit estimates the effects of neighborhood,
      size and block from 36 months of sales, and is used for the 12 months after them. The first fit is also used for
      its own 36 months.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: run_months, description: '{{ doc("run_months") }}'}
      - {name: window_from, description: '{{ doc("window_from") }}'}
      - {name: serves_from, description: '{{ doc("serves_from") }}'}
      - {name: serves_to, description: '{{ doc("serves_to") }}'}
unit_tests:
  - name: home_each_fit_serves_the_year_after_it
    model: int_home__quality_fits
    description: >
      The launch fit serves months 1 to 48. Month 49 needs the fit on 13 to 48.
    given:
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,month_number
          m,35
          m,48
          m,49
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,launch_months,months_a_period
          m,36,1
    expect:
      format: csv
      rows: |
        run_months,window_from,serves_from,serves_to
        36,1,1,48
        48,13,49,60
