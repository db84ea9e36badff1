models:
  - name: int_reit__adjustments
    description: >
      One row for each index variant, security and day on which a corporate action changes the shares or cash held.
      Special dividends change the divisor in both variants, and ordinary dividends only in total return. Rights priced
      below the previous close add enough shares to keep the security's weight.
    columns:
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: share_factor, description: '{{ doc("share_factor") }}'}
      - {name: cash_share, description: '{{ doc("cash_share") }}'}
      - {name: exit_price, description: '{{ doc("exit_price") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
unit_tests:
  - name: reit_only_total_return_takes_ordinary_dividends
    model: int_reit__adjustments
    description: >
      A pays 1, and 4 more as a special dividend, on a last close of 100. B spins off 10 from a close of 40. C is
      bought at 44.
    given:
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,last_close,dividend,special_dividend,rights_ratio,rights_factor,spun_off_value
          A,2024-01-03,95,100,1,4,0,1,0
          B,2024-01-03,40,50,0,0,0,1,10
          D,2024-01-03,9,9,0,0,0,1,0
      - input: ref('int_daily__exits')
        format: csv
        rows: |
          security_id,date,action,amount
          C,2024-01-03,acquisition,44
          E,2024-01-03,suspension,1
    expect:
      format: csv
      rows: |
        variant,security_id,share_factor,cash_share,exit_price
        price,A,1,0.04,
        total_return,A,1,0.05,
        price,B,1.25,0,
        total_return,B,1.25,0,
        price,C,,,44
        total_return,C,,,44
