models:
  - name: int_daily__announced_actions
    description: >
      One row for each known corporate action, past or still to come, with the trading day on which it applies.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: amount, description: "The price, in dollars."}
      - {name: ratio, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: other_security_id, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: date, description: '{{ doc("date") }}'}
unit_tests:
  - name: an_announced_action_waits_for_a_trading_day
    model: int_daily__announced_actions
    description: >
      A's split is on a Saturday still to come, and its later notice stands. B's row is withdrawn. C's dividend came
      with its prices.
    given:
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          security_id,ex_date,action,ratio,known_on,reason
          A,2024-01-06,split,2,2024-01-01,future_date
          A,2024-01-06,split,3,2024-01-02,future_date
          B,2024-01-05,split,2,2024-01-01,withdrawn_file
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,ex_date,action,is_declared
          C,2024-01-05,dividend,false
          D,2024-01-05,dividend,true
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date
          2024-01-05
          2024-01-08
    expect:
      format: csv
      rows: |
        security_id,ratio,date
        A,3,2024-01-08
        C,,2024-01-05
