models:
  - name: int_home__method_levels
    description: >
      One row for each market, method and complete period, with the level that today's data give, starting from 100. The
      methods are the plain median, the composite, constant quality and repeat sales.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: level, description: '{{ doc("level") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
unit_tests:
  - name: home_each_method_starts_at_100
    model: int_home__method_levels
    description: >
      The whole market's median goes from 200 to 220, and the repeat-sales log level from 0 to 1. March is
      provisional.
    given:
      - input: ref('int_home__medians')
        format: csv
        rows: |
          market_id,category,tier,period_end,raw_median
          m,all,all,2024-01-31,200
          m,all,all,2024-02-29,220
          m,all,all,2024-03-31,300
          m,condo,all,2024-02-29,1
      - input: ref('int_home__repeat_levels')
        format: csv
        rows: |
          market_id,period_end,log_level
          m,2024-01-31,0
          m,2024-02-29,1
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,period_end,hold
          m,2024-01-31,
          m,2024-02-29,
          m,2024-03-31,provisional
      - input: ref('int_home__repeat_pairs')
        rows: []
      - input: ref('int_home__estimates')
        rows: []
    expect:
      format: csv
      rows: |
        method,period_end,level
        plain_median,2024-01-31,100
        plain_median,2024-02-29,110
        repeat_sales,2024-01-31,100
        repeat_sales,2024-02-29,271.828183
