models:
  - name: int_alt_income__measures
    description: >
      One row for each selection day and priced security, with the figures by which it is ranked. Yield is 12 months'
      ordinary dividends, adjusted for splits, over the closing price. Volatility is the annualised standard deviation
      of daily total returns. Turnover is the six-month mean of price times volume.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: dividend_yield, description: '{{ doc("dividend_yield") }}'}
      - {name: volatility, description: '{{ doc("volatility") }}'}
      - {name: turnover, description: '{{ doc("turnover") }}'}
      - {name: market_cap, description: '{{ doc("market_cap") }}'}
      - {name: priced_on, description: '{{ doc("priced_on") }}'}
      - {name: first_close_on, description: '{{ doc("first_close_on") }}'}
      - {name: row_ids, description: '{{ doc("row_ids") }}'}
unit_tests:
  - name: alt_income_yield_volatility_and_turnover
    model: int_alt_income__measures
    description: >
      A paid 2 before a two-for-one split, so 1 on today's close of 20. Its returns of 1% and -1% give sqrt(252 x
      0.0002). Only the 3rd counts for turnover.
    given:
      - input: ref('int_alt_income__windows')
        format: csv
        rows: |
          selection_date,date,counts_for_turnover
          2024-01-03,2024-01-02,false
          2024-01-03,2024-01-03,true
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,volume,total_return
          A,2024-01-02,40,999,0.01
          A,2024-01-03,20,10,-0.01
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,date,action,amount
          A,2024-01-01,dividend,9
          A,2024-01-02,dividend,2
          A,2024-01-02,special_dividend,9
      - input: ref('int_daily__split_factors')
        format: csv
        rows: |
          security_id,date,split_factor
          A,2024-01-03,2
      - input: ref('int_daily__filings')
        format: csv
        rows: |
          security_id,period_end,filed_on,original_shares,leads_on_shares
          A,2023-12-31,2024-01-02,5,true
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          filing_months
          18
    expect:
      format: csv
      rows: |
        dividend_yield,volatility,turnover,market_cap
        0.05,0.224499,200,200
