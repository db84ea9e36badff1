models:
  - name: stg_filings
    description: >
      One row for each row of the filings feed, and for each filing in an SEC companyfacts file, with the reason if it
      is not used. A count of 0 shares is set aside, so that it cannot replace a true one.
    data_tests:
      - feed_is_sound: {name: filings_are_sound, arguments: {feed: filings, key: "security, period and filing date"}}
      - has_no_faults: {name: filings_are_valid}
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: shares_outstanding, description: Common shares outstanding.}
      - {name: shares_as_of, description: "The day of that count. Default: period_end."}
      - {name: total_liabilities, description: "Total liabilities, in dollars."}
      - {name: minority_interest, description: "Minority interest, in dollars."}
      - {name: preferred_equity, description: "Preferred equity, in dollars."}
      - {name: cash, description: "Closing cash and equivalents, in dollars."}
      - {name: units, description: "Apartments, square feet or hotel keys owned."}
      - {name: sector_revenue_share, description: "The share of revenue from its sector, as a fraction."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
