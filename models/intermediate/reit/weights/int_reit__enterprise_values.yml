models:
  - name: int_reit__enterprise_values
    description: >
      One row for each rebalance and selected company, with its enterprise value and leverage at that close. Enterprise
      value is market cap plus liabilities, minority interest and preferred equity, less cash. A company that has left,
      or whose filing is too old, has no row.
    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: market_cap, description: '{{ doc("market_cap") }}'}
      - {name: enterprise_value, description: '{{ doc("enterprise_value") }}'}
      - {name: leverage, description: '{{ doc("reit__leverage") }}'}
      - {name: original_shares, description: '{{ doc("original_shares") }}'}
      - {name: units, description: "Apartments, square feet or hotel keys owned."}
      - {name: filing_period, description: '{{ doc("filing_period") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: row_ids, description: '{{ doc("row_ids") }}'}
unit_tests:
  - name: reit_enterprise_value_and_leverage
    model: int_reit__enterprise_values
    description: >
      A's 10 shares have split in two, and trade at 30: 600 + 400. B absorbed another on the 10th and keeps its eve's
      10 x 50. C has left, and D's filing has lapsed.
    given:
      - input: ref('int_reit__schedule')
        format: csv
        rows: |
          date,selection_date,has_data
          2024-01-19,2024-01-02,true
      - input: ref('int_reit__selections')
        format: csv
        rows: |
          selection_date,sector,security_id,is_selected
          2024-01-02,s,A,true
          2024-01-02,s,B,true
          2024-01-02,s,C,true
          2024-01-02,s,D,true
      - input: ref('int_reit__exits')
        format: csv
        rows: |
          security_id,date
          C,2024-01-10
      - input: ref('int_daily__exits')
        format: csv
        rows: |
          security_id,date,survivor_id
          C,2024-01-10,B
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close
          A,2024-01-19,30
          B,2024-01-09,50
          B,2024-01-19,80
          C,2024-01-09,1
          D,2024-01-19,1
      - input: ref('int_daily__split_factors')
        format: csv
        rows: |
          security_id,date,split_factor
          A,2024-01-05,2
      - input: ref('int_daily__filings')
        format: csv
        rows: |
          security_id,period_end,filed_on,original_shares,net_claims,leads_on_balance
          A,2023-12-31,2024-01-02,10,400,true
          B,2023-12-31,2024-01-02,10,1500,true
          C,2023-12-31,2024-01-02,10,1,true
          D,2022-06-30,2022-08-01,10,1,true
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          filing_months
          18
      - input: ref('int_reit__spun_off_holdings')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,market_cap,enterprise_value,leverage
        A,600,1000,0.4
        B,500,2000,0.75
