models:
  - name: int_daily__prices
    description: >
      One row for each security and day with a closing price, with that day's corporate actions and total return.
      Amounts and the previous closing price are per share after any split that day.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: volume, description: The shares traded.}
      - {name: last_close, description: '{{ doc("last_close") }}'}
      - {name: split_ratio, description: Shares after for each share before. 0 and 1 mean no split.}
      - {name: dividend, description: "The ordinary dividend going ex that day, in dollars a share."}
      - {name: special_dividend, description: '{{ doc("special_dividend") }}'}
      - {name: rights_ratio, description: '{{ doc("rights_ratio") }}'}
      - {name: rights_price, description: '{{ doc("rights_price") }}'}
      - {name: spun_off_value, description: '{{ doc("spun_off_value") }}'}
      - {name: total_return, description: '{{ doc("total_return") }}'}
      - {name: cum_rights_price, description: '{{ doc("cum_rights_price") }}'}
      - {name: rights_factor, description: '{{ doc("rights_factor") }}'}
unit_tests:
  - name: a_days_events_are_on_one_footing
    model: int_daily__prices
    description: >
      A splits two for one and pays 1: (54 + 1) / 50. B offers one new share for four at 50, so 100 becomes (4 x 100 +
      50) / 5 = 90.
    given:
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,close
          A,2024-01-02,100
          A,2024-01-03,54
          B,2024-01-02,100
          B,2024-01-03,90
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,date,action,ratio,amount
          A,2024-01-03,split,2,
          A,2024-01-03,dividend,,1
          B,2024-01-03,rights,0.25,50
      - input: ref('int_daily__spin_offs')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,date,last_close,total_return,rights_factor
        A,2024-01-02,,,1
        A,2024-01-03,50,0.1,1
        B,2024-01-02,,,1
        B,2024-01-03,100,0,1.111111
