models:
  - name: stg_fund_quarters
    description: >
      One row for each row of the fund_quarters feed, which gives one fund's report for one quarter. A row that is not
      used has a reason.
    data_tests:
      - feed_is_sound: {name: fund_quarters_are_sound, arguments: {feed: fund_quarters, key: fund and quarter}}
      - has_no_faults: {name: fund_quarters_are_valid}
    columns:
      - {name: fund_id, description: The fund.}
      - {name: quarter_end, description: "The last day of the calendar quarter, or a form such as 2024Q1."}
      - {name: nav, description: "Net asset value at the quarter's end, in dollars."}
      - {name: gav, description: "Gross asset value at the quarter's end, in dollars."}
      - {name: real_estate_appreciation, description: "Realised and unrealised appreciation of real estate, net of capex, in dollars."}
      - {name: net_investment_income, description: "Income after interest and after advisory and incentive fees, in dollars."}
      - {name: us_share, description: "The share of GAV in the US, such as 0.98 or 98%."}
      - {name: real_estate_share, description: The share of GAV in real estate.}
      - {name: private_equity_share, description: "The share of GAV in private equity real estate, joint ventures included."}
      - {name: debt_appreciation, description: "The gain from marking debt to market, in dollars."}
      - {name: advisory_fees, description: "Advisory fees expensed, in dollars."}
      - {name: incentive_fees, description: "Incentive fees expensed, in dollars."}
      - {name: capitalized_incentive_fee_change, description: "The rise in capitalised incentive fees, in dollars."}
      - {name: other_investments, description: "The closing value of other real estate investments, such as mortgages and other funds, in dollars."}
      - {name: other_investments_income, description: "Their income, in dollars."}
      - {name: other_investments_appreciation, description: "Their appreciation, in dollars."}
      - {name: fund_debt, description: "The closing fair value of debt held at fund level, in dollars."}
      - {name: fund_debt_draws, description: "New fund-level borrowing, in dollars."}
      - {name: fund_debt_repayments, description: "Fund-level principal repaid, in dollars."}
      - {name: fund_debt_interest, description: "Fund-level interest paid, in dollars."}
      - {name: cash, description: "Closing cash and equivalents, in dollars."}
      - {name: cash_interest, description: "Interest received on cash, in dollars."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
