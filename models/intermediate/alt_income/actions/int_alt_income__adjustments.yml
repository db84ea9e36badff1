models:
  - name: int_alt_income__adjustments
    description: >
      One row for each index variant, security and day on which a corporate action changes the shares or cash held. In
      the total return variant, dividends buy the paying stock at that day's close. Spun-off value stays with the parent
      at first. Rights priced below that close are taken up, which changes the divisor.
    columns:
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: share_factor, description: '{{ doc("share_factor") }}'}
      - {name: cash_share, description: '{{ doc("cash_share") }}'}
      - {name: exit_price, description: '{{ doc("exit_price") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
unit_tests:
  - name: alt_income_dividends_buy_the_payer_and_rights_bring_cash
    model: int_alt_income__adjustments
    description: >
      A pays 1 + 4 and closes at 50. B offers one for four at 40, on a last close of 100. C's rights are above its
      close.
    given:
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,last_close,dividend,special_dividend,rights_ratio,rights_price,spun_off_value
          A,2024-01-03,50,55,1,4,0,0,0
          B,2024-01-03,88,100,0,0,0.25,40,0
          C,2024-01-03,30,30,0,0,0.25,40,0
      - input: ref('int_daily__exits')
        rows: []
    expect:
      format: csv
      rows: |
        variant,security_id,share_factor,cash_share
        price,A,1,0
        total_return,A,1.1,0
        price,B,1.25,-0.1
        total_return,B,1.25,-0.1
        price,C,1,0
        total_return,C,1,0
