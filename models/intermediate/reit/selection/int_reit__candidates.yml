models:
  - name: int_reit__candidates
    description: >
      One row for each selection day and REIT in one of the four sectors, with its enterprise value and the eligibility
      rules that it fails. A REIT that is unlisted, has no recent price or has no usable filing cannot be chosen at all.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: market_cap, description: '{{ doc("market_cap") }}'}
      - {name: enterprise_value, description: '{{ doc("enterprise_value") }}'}
      - {name: filing_period, description: '{{ doc("filing_period") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: bar, description: '{{ doc("bar") }}'}
      - {name: is_included, description: '{{ doc("is_included") }}'}
      - {name: missed_rules, description: '{{ doc("missed_rules") }}'}
      - {name: assumptions, description: '{{ doc("assumptions") }}'}
unit_tests:
  - name: reit_eligibility
    model: int_reit__candidates
    description: >
      A is worth 10 x 60 + 400, exactly the minimum. B is smaller, and too little of its revenue is from the sector. C
      filed on the day itself. D's close is 31 days old.
    given:
      - input: ref('int_reit__schedule')
        format: csv
        rows: |
          selection_date,is_reconstitution
          2024-03-14,true
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2024-03-14,true
      - input: ref('int_daily__securities')
        format: csv
        rows: |
          security_id,security_class,valid_from,valid_to
          A,reit_office,2024-01-01,2024-12-31
          B,reit_office,2024-01-01,2024-12-31
          C,reit_office,2024-01-01,2024-12-31
          D,reit_office,2024-01-01,2024-12-31
          E,bdc,2024-01-01,2024-12-31
      - input: ref('reit_sectors')
        format: csv
        rows: |
          sector
          office
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close
          A,2024-02-13,60
          B,2024-03-14,59
          C,2024-03-14,60
          D,2024-02-12,60
      - input: ref('int_daily__filings')
        format: csv
        rows: |
          security_id,period_end,filed_on,original_shares,net_claims,sector_revenue_share,leads_on_balance
          A,2023-12-31,2024-01-31,10,400,0.85,true
          B,2023-12-31,2024-01-31,10,400,0.84,true
          C,2023-12-31,2024-03-14,10,400,1,true
          D,2023-12-31,2024-01-31,10,400,1,true
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          filing_months,stale_price_days,min_enterprise_value,min_revenue_share
          18,30,1000,0.85
      - input: ref('int_daily__security_decisions')
        rows: []
      - input: ref('int_daily__split_factors')
        rows: []
      - input: ref('int_daily__exits')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,enterprise_value,bar,missed_rules
        A,1000,,[]
        B,990,,"[enterprise_value_too_small, revenue_share_too_low]"
        C,,no_usable_filing,[]
        D,1000,no_price,[]
