models:
  - name: int_home__moves
    description: >
      One row for each market, period and measure of prices, with how far the measure is from its median in the periods
      before. The score is that move in the market's usual standard deviations. The period is tried both alone and
      averaged with the next ones, and the higher score is kept.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: measure, description: '{{ doc("home__measure") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: move, description: '{{ doc("home__move") }}'}
      - {name: lasts, description: '{{ doc("lasts") }}'}
      - {name: follows_gap, description: '{{ doc("follows_gap") }}'}
      - {name: usual_spread, description: '{{ doc("usual_spread") }}'}
      - {name: deviation, description: '{{ doc("home__deviation") }}'}
      - {name: score, description: '{{ doc("home__score") }}'}
unit_tests:
  - name: a_step_scores_once
    model: int_home__moves
    description: >
      The price steps by 1 in April. May is as far from the median of its last three, but did not jump. Four fifths
      of the five moves are within 1, so the deviation is 1 / 1.2816.
    given:
      - input: ref('int_home__measures')
        format: csv
        rows: |
          market_id,period_end,measure,value,sale_count,spread
          m,2024-01-31,raw,0,100,1
          m,2024-02-29,raw,0,100,1
          m,2024-03-31,raw,0,100,1
          m,2024-04-30,raw,1,100,1
          m,2024-05-31,raw,1,100,1
      - input: ref('int_home__judged_months')
        format: csv
        rows: |
          market_id,period_end,month_number
          m,2024-01-31,1
          m,2024-02-29,2
          m,2024-03-31,3
          m,2024-04-30,4
          m,2024-05-31,5
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,gate_min_sales,gate_recent_months,gate_gap_move,months_a_period,gate_min_error,launch_months
          m,10,3,0.015,1,0.4,36
    expect:
      format: csv
      rows: |
        period_end,move,score
        2024-01-31,0,0
        2024-02-29,0,0
        2024-03-31,0,0
        2024-04-30,1,1.2816
        2024-05-31,1,0
