models:
  - name: int_funds__property_spans
    description: >
      One row for each property and quarter with a report or a deal, with the months for which it is held. It is held
      from the first day of its purchase month to the last day of its sale month. A first appraisal with no purchase
      gives only an opening value. A property that vanishes with no sale is left out.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: capital_value, description: "The appraised value at the quarter's end, in dollars. 0 once sold."}
      - {name: noi, description: "Net operating income, in dollars."}
      - {name: capex, description: "Capital expenditure, without what is in property_deals, in dollars."}
      - {name: capital_receipts, description: "Capital receipts, without what is in property_deals, in dollars."}
      - {name: debt, description: '{{ doc("funds__debt") }}'}
      - {name: debt_draws, description: "New borrowing on it, in dollars."}
      - {name: debt_repayments, description: "Principal repaid, in dollars."}
      - {name: debt_interest, description: "Interest paid, in dollars."}
      - {name: investment_nav, description: "The closing net value of the fund's investment, after debt and joint-venture terms, in dollars."}
      - {name: investment_income, description: "The investment's income after interest and before fees, in dollars."}
      - {name: investment_appreciation, description: "The investment's appreciation, with its debt's and after joint-venture terms, in dollars."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: purchases, description: '{{ doc("purchases") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: msa, description: The metropolitan area.}
      - {name: state, description: "The state's two-letter code or name."}
      - {name: leased_share, description: "The share leased, averaged over the quarter."}
      - {name: opening_value, description: '{{ doc("funds__opening_value") }}'}
      - {name: opening_debt, description: '{{ doc("opening_debt") }}'}
      - {name: opening_investment_nav, description: '{{ doc("opening_investment_nav") }}'}
      - {name: held_from, description: '{{ doc("held_from") }}'}
      - {name: held_to, description: '{{ doc("held_to") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
unit_tests:
  - name: funds_first_appraisal_only_opens
    model: int_funds__property_spans
    description: >
      a has no purchase, so its first appraisal and its first after a gap only open the value. b is bought in May
      and sold in July with no further report.
    given:
      - input: ref('stg_parameters')
        rows: [{same_amount_tolerance: 0.05}]
      - input: ref('fund_property_types')
        rows: []
      - input: ref('stg_property_quarters')
        format: csv
        rows: |
          row_id,fund_id,property_id,quarter_end,capital_value
          1,f,a,2024-03-31,100
          2,f,a,2024-06-30,110
          3,f,a,2024-12-31,300
          4,f,b,2024-06-30,50
      - input: ref('stg_property_deals')
        format: csv
        rows: |
          fund_id,property_id,deal_date,deal_type,amount
          f,b,2024-05-20,purchase,45
          f,b,2024-07-05,sale,55
    expect:
      format: csv
      rows: |
        property_id,period_end,opening_value,held_from,held_to,reason
        a,2024-03-31,0,,3,opens_value_only
        a,2024-06-30,100,1,3,
        a,2024-12-31,0,,3,opens_value_only
        b,2024-06-30,0,2,3,
        b,2024-09-30,50,1,1,

  - name: a_deal_counts_once_and_a_sold_property_stays_sold
    model: int_funds__property_spans
    description: >
      The sale's 100 is in capital_receipts again, with 2 more. The property is still listed afterwards. Its type has
      another of its usual names.
    given:
      - input: ref('stg_parameters')
        rows: [{same_amount_tolerance: 0.05}]
      - input: ref('fund_property_types')
        format: csv
        rows: |
          name,property_type
          multifamily,apartment
      - input: ref('stg_property_quarters')
        format: csv
        rows: |
          row_id,fund_id,property_id,quarter_end,capital_value,capital_receipts,property_type
          1,f,p,2024-03-31,100,0,multifamily
          2,f,p,2024-06-30,100,102,
          3,f,p,2024-09-30,100,0,other
          4,f,p,2024-12-31,0,0,other
      - input: ref('stg_property_deals')
        format: csv
        rows: |
          fund_id,property_id,deal_date,deal_type,amount
          f,p,2024-06-28,sale,100
    expect:
      format: csv
      rows: |
        row_id,capital_receipts,property_type,reason
        1,0,apartment,opens_value_only
        2,2,apartment,
        3,0,other,already_sold
        4,0,other,already_sold
