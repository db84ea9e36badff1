models:
  - name: int_daily__events
    description: >
      One row for each split, dividend, rights issue and spin-off, dated on the security's first closing price from its
      ex-date. A row of the corporate_actions feed replaces any event in the prices feed that is of the same kind, or is
      the same event shown another way. All other events apply.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: amount, description: "The price, in dollars."}
      - {name: ratio, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: other_security_id, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: is_declared, description: '{{ doc("is_declared") }}'}
unit_tests:
  - name: events_of_different_kinds_all_apply
    model: int_daily__events
    description: >
      A's vendor dividend of 1 counts beside its special of 5. B's 6 is the two together. C's 10 is its spin-off, and
      so is its split of 1.237.
    given:
      - input: ref('stg_parameters')
        rows: [{same_event_tolerance: 0.25, same_amount_tolerance: 0.05}]
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          security_id,ex_date,action,amount,ratio,other_security_id
          A,2024-01-03,special_dividend,5,,
          B,2024-01-03,special_dividend,5,,
          C,2024-01-03,spin_off,,0.5,N
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,close,dividend,split_ratio
          A,2024-01-03,44,1,1
          B,2024-01-03,44,6,1
          C,2024-01-03,40,10,1.237
          N,2024-01-03,20,0,1
    expect:
      format: csv
      rows: |
        security_id,action,amount
        A,special_dividend,5
        A,dividend,1
        B,special_dividend,5
        B,dividend,1
        C,spin_off,
  - name: a_dividend_that_is_given_again_a_day_later_counts_once
    model: int_daily__events
    description: >
      The prices have it on the 2nd, and corporate_actions on the 3rd.
    given:
      - input: ref('stg_parameters')
        format: csv
        rows: |
          same_amount_tolerance,repeat_days,edition_nearby_days
          0.05,4,14
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          row_id,security_id,ex_date,action,amount
          9,A,2024-01-03,dividend,1
      - input: ref('stg_prices')
        format: csv
        rows: |
          row_id,security_id,date,close,dividend,split_ratio
          1,A,2024-01-02,49,1,1
          2,A,2024-01-03,49,0,1
    expect:
      format: csv
      rows: |
        row_id,action
        1,dividend
        9,repeated_dividend
