models:
  - name: int_home__quality_components
    description: >
      One row for each constant-quality index, period and cell (a neighborhood and category of home). It gives the
      cell's share of the sales, and its part of the period's change before seasonal adjustment and smoothing.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: home_the_cells_add_up_to_the_months_change
    model: int_home__quality_components
    description: >
      B's 4 is clipped to 2.5, so the month is 1.5, up 0.3. A gives 2/3 x (0.3 - 0.5), and B 1/3 x (0.3 + 1).
    given:
      - input: ref('int_home__quality_prices')
        format: csv
        rows: |
          market_id,run_months,period_end,is_served,neighborhood,category,adjusted_log_price
          m,1,2024-02-29,true,A,c,1
          m,1,2024-02-29,true,A,c,1
          m,1,2024-02-29,true,B,c,4
          m,2,2024-02-29,false,B,c,9
      - input: ref('int_home__quality_values')
        format: csv
        rows: |
          market_id,run_months,period_end,centre,scatter,log_value
          m,1,2024-02-29,1,1,1.5
          m,2,2024-02-29,9,1,9
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,quality_clip_deviations
          m,1.5
      - input: ref('int_home__quality_series')
        format: csv
        rows: |
          series_id,market_id,period_end,sale_count,log_value
          s,m,2024-01-31,3,1.2
          s,m,2024-02-29,3,1.5
    expect:
      format: csv
      rows: |
        component_id,weight,contribution
        A / c,0.666667,-0.133333
        B / c,0.333333,0.433333
