models:
  - name: int_funds__reports
    description: >
      One row for each fund and quarter reported, with its opening balances. A first report, or the first after a gap,
      has no opening balances. If the fund was launched in that quarter they are 0.
    columns:
      - {name: fund_id, description: The fund.}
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
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: opened_on, description: '{{ doc("opened_on") }}'}
      - {name: opening_nav, description: '{{ doc("opening_nav") }}'}
      - {name: opening_gav, description: '{{ doc("opening_gav") }}'}
      - {name: opening_other_investments, description: '{{ doc("opening_other_investments") }}'}
      - {name: opening_fund_debt, description: '{{ doc("opening_fund_debt") }}'}
      - {name: opening_cash, description: '{{ doc("opening_cash") }}'}
      - {name: first_period, description: '{{ doc("first_period") }}'}
unit_tests:
  - name: funds_a_report_opens_with_the_last_quarters_nav
    model: int_funds__reports
    description: >
      A's first report, and its first after a gap, have no opening NAV. B launched that quarter, from nothing.
    given:
      - input: ref('stg_fund_quarters')
        format: csv
        rows: |
          row_id,fund_id,quarter_end,nav
          1,A,2024-03-31,10
          2,A,2024-06-30,20
          3,A,2024-12-31,40
          4,B,2024-03-31,10
      - input: ref('int_funds__register')
        format: csv
        rows: |
          fund_id,launched_on,valid_from,valid_to
          A,2000-01-01,2023-12-31,2025-12-31
          B,2024-01-15,2023-12-31,2025-12-31
    expect:
      format: csv
      rows: |
        fund_id,period_end,opening_nav
        A,2024-03-31,
        A,2024-06-30,10
        A,2024-12-31,
        B,2024-03-31,0
