models:
  - name: int_daily__filings
    description: >
      One row for each security, reporting period and filing date, with all the figures filed for that period by that
      date. Amendments and separate counts of property units are merged with the earlier figures. Two flags say whether
      the period was the latest then known.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: row_ids, description: '{{ doc("row_ids") }}'}
      - {name: shares_outstanding, description: Common shares outstanding.}
      - {name: shares_as_of, description: "The day of that count. Default: period_end."}
      - {name: total_liabilities, description: "Total liabilities, in dollars."}
      - {name: minority_interest, description: "Minority interest, in dollars."}
      - {name: preferred_equity, description: "Preferred equity, in dollars."}
      - {name: cash, description: "Closing cash and equivalents, in dollars."}
      - {name: units, description: "Apartments, square feet or hotel keys owned."}
      - {name: sector_revenue_share, description: "The share of revenue from its sector, as a fraction."}
      - {name: original_shares, description: '{{ doc("original_shares") }}'}
      - {name: net_claims, description: '{{ doc("net_claims") }}'}
      - {name: leads_on_shares, description: '{{ doc("leads_on_shares") }}'}
      - {name: leads_on_balance, description: '{{ doc("leads_on_balance") }}'}
unit_tests:
  - name: filings_for_one_period_add_up
    model: int_daily__filings
    description: >
      An amendment changes the liabilities and keeps the rest: 60 + 5 - 10. Row 3 jumped. Row 4 is for an older
      period, so it does not lead.
    given:
      - input: ref('stg_filings')
        format: csv
        rows: |
          row_id,security_id,period_end,filed_on,shares_outstanding,total_liabilities,minority_interest,cash
          1,A,2024-03-31,2024-04-30,100,50,5,10
          2,A,2024-03-31,2024-05-31,,60,,
          3,A,2024-06-30,2024-07-31,900,60,,
          4,A,2023-12-31,2024-06-30,100,40,,
      - input: ref('int_daily__filing_jumps')
        format: csv
        rows: |
          row_id
          3
      - input: ref('int_daily__filed_figures')
        rows: []
    expect:
      format: csv
      rows: |
        filed_on,shares_outstanding,net_claims,leads_on_balance
        2024-04-30,100,45,true
        2024-05-31,100,55,true
        2024-06-30,100,40,false
  - name: a_row_with_no_filing_date_takes_its_periods_or_waits
    model: int_daily__filings
    description: >
      A row joins its period's first filing. The third quarter has no date at all, so it is never known.
    given:
      - input: ref('stg_filings')
        format: csv
        rows: |
          row_id,security_id,period_end,filed_on,shares_outstanding,units
          1,A,2024-03-31,2024-04-30,100,
          2,A,2024-03-31,,,7
          3,A,2024-06-30,,100,8
          4,A,2024-06-30,2024-07-31,,
          5,A,2024-09-30,,100,9
      - input: ref('int_daily__filed_figures')
        rows: []
      - input: ref('int_daily__filing_jumps')
        rows: []
    expect:
      format: csv
      rows: |
        period_end,filed_on,units
        2024-03-31,2024-04-30,7
        2024-06-30,2024-07-31,8
