models:
  - name: int_home__data_spans
    description: >
      One row for each market with data, with its first and last period. Unless the market sets starts_on, it starts in
      the first period that is not unusually short of sales, and from which nine in ten of the first 36 months have
      enough. The first release fixes the start, so an older file cannot move it.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: data_from, description: '{{ doc("data_from") }}'}
      - {name: data_to, description: '{{ doc("data_to") }}'}
      - {name: frozen_start, description: '{{ doc("frozen_start") }}'}

unit_tests:
  - name: a_stub_is_not_the_start
    model: int_home__data_spans
    description: >
      January has one sale where the next months have three. The small area has none until March, and is not waited
      for.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,period_end
          1,a,2024-01-31
          2,a,2024-02-29
          2,a,2024-02-29
          2,a,2024-02-29
          3,a,2024-03-31
          3,a,2024-03-31
          3,a,2024-03-31
          4,b,2024-03-31
      - input: ref('int_home__suspect_prices')
        rows: []
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,min_county_sales,stub_share,launch_months
          m,1,1,0.6,2
      - input: ref('int_home__area_groups')
        format: csv
        rows: |
          market_id,area_code,is_small
          m,a,false
          m,b,true
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        data_from,data_to
        2024-02-29,2024-03-31
  - name: a_market_starts_after_a_placeholder_and_on_a_winter_low
    model: int_home__data_spans
    description: >
      Each has a stray sale in 1962, which no usable month follows. January 2023 has half of February's sales, as has
      the next January, so m starts then. Market n sets its own start.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,period_end
          1,a,1962-01-31
          1,a,1962-01-31
          1,a,2023-01-31
          1,a,2023-02-28
          1,a,2023-02-28
          1,a,2023-03-31
          1,a,2023-03-31
          1,a,2024-01-31
      - input: ref('int_home__suspect_prices')
        rows: []
      - input: ref('stg_frozen_indexes')
        rows: []
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,min_county_sales,stub_share,stub_years,launch_months,launch_usable_share,starts_on
          m,1,1,0.6,2,3,0.9,1900-01-01
          n,1,1,0.6,2,3,0.9,2023-03
      - input: ref('int_home__area_groups')
        format: csv
        rows: |
          market_id,area_code,is_small
          m,a,false
          n,a,false
    expect:
      format: csv
      rows: |
        market_id,data_from
        m,2023-01-31
        n,2023-03-31
