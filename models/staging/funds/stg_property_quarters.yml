models:
  - name: stg_property_quarters
    description: >
      One row for each row of the property_quarters feed, which gives one property's figures for one quarter. A row that
      is not used has a reason.
    data_tests:
      - feed_is_sound:
          name: property_quarters_are_sound
          arguments: {feed: property_quarters, key: "fund, property and quarter"}
      - has_no_faults: {name: property_quarters_are_valid}
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: quarter_end, description: "The last day of the calendar quarter, or a form such as 2024Q1."}
      - {name: capital_value, description: "The appraised value at the quarter's end, in dollars. 0 once sold."}
      - {name: noi, description: "Net operating income, in dollars."}
      - {name: capex, description: "Capital expenditure, without what is in property_deals, in dollars."}
      - {name: capital_receipts, description: "Capital receipts, without what is in property_deals, in dollars."}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: msa, description: The metropolitan area.}
      - {name: state, description: "The state's two-letter code or name."}
      - {name: leased_share, description: "The share leased, averaged over the quarter."}
      - {name: debt, description: "The closing fair value of the property's debt, in dollars. 0 if it has none."}
      - {name: debt_draws, description: "New borrowing on it, in dollars."}
      - {name: debt_repayments, description: "Principal repaid, in dollars."}
      - {name: debt_interest, description: "Interest paid, in dollars."}
      - {name: investment_nav, description: "The closing net value of the fund's investment, after debt and joint-venture terms, in dollars."}
      - {name: investment_income, description: "The investment's income after interest and before fees, in dollars."}
      - {name: investment_appreciation, description: "The investment's appreciation, with its debt's and after joint-venture terms, in dollars."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
