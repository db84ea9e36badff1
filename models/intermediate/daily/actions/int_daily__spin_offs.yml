models:
  - name: int_daily__spin_offs
    description: >
      One row for each spin-off, with its value for each share of the parent. Until the new security trades, it is
      valued at the fall in its parent's price.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: other_security_id, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: ratio, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: is_implied, description: '{{ doc("is_implied") }}'}
      - {name: other_close, description: '{{ doc("other_close") }}'}
      - {name: spun_off_value, description: '{{ doc("spun_off_value") }}'}
      - {name: close, description: '{{ doc("close") }}'}
unit_tests:
  - name: an_untraded_company_is_worth_what_the_other_events_leave
    model: int_daily__spin_offs
    description: >
      A $50 share splits in two, pays $1 and spins off one share and two more. It closes at 15, and the first trades
      at 3. The other is (25 - 1 - 15 - 3) / 2.
    given:
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,date,action,amount,ratio,other_security_id
          A,2024-01-03,split,,2,
          A,2024-01-03,dividend,1,,
          A,2024-01-03,spin_off,,1,T
          A,2024-01-03,spin_off,,2,U
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,close
          A,2024-01-02,50
          A,2024-01-03,15
          T,2024-01-03,3
    expect:
      format: csv
      rows: |
        other_security_id,other_close
        T,3
        U,3
