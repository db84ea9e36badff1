models:
  - name: int_home__seasonal_factors
    description: >
      One row for each price series and period, with its seasonal factor from the X-13 program. The run on the first 36
      months gives the factors for months 1 to 48, the run on 48 months gives those for months 49 to 60, and so on.
      Without a run the factor is 1, and the row says why. (Methodology step 5.)

    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: seasonal_factor, description: '{{ doc("seasonal_factor") }}'}
      - {name: unadjusted_reason, description: '{{ doc("unadjusted_reason") }}'}
unit_tests:
  - name: home_factors_are_fixed_a_year_ahead
    model: int_home__seasonal_factors
    description: >
      Month 48 takes the run on 36 months, and month 49 the run on 48.
    given:
      - input: ref('int_home__seasonal_series')
        format: csv
        rows: |
          market_id,series_id,month_number,raw_median
          m,s,48,100
          m,s,49,100
      - input: ref('int_home__seasonal_runs')
        format: csv
        rows: |
          series_id,run_months
          s,36
          s,48
      - input: ref('int_home__x13_factors')
        format: sql
        rows: |
          select 's' as series_id, 36 as run_months, repeat([2.0], 48) as factors, null::varchar as refusal
          union all select 's', 48, repeat([4.0], 60), null
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,launch_months
          m,1,36
    expect:
      format: csv
      rows: |
        month_number,seasonal_factor
        48,2
        49,4
