models:
  - name: int_funds__property_months
    description: >
      One row for each property and month held, with its capital, income and appreciation. Its value moves in a straight
      line to the next appraisal or the sale price, and steps up by each purchase. Net operating income and capital
      spending are spread evenly over the months. A purchase adds to capital, and is not a gain. (Methodology appendix
      1.)
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_end, description: '{{ doc("month_end") }}'}
      - {name: capital_value, description: "The appraised value at the quarter's end, in dollars. 0 once sold."}
      - {name: purchase, description: '{{ doc("purchase") }}'}
      - {name: capital_employed, description: '{{ doc("capital_employed") }}'}
      - {name: income, description: '{{ doc("income") }}'}
      - {name: appreciation, description: '{{ doc("appreciation") }}'}
      - {name: gain, description: '{{ doc("gain") }}'}

unit_tests:
  - name: funds_interpolation_and_partial_periods
    model: int_funds__property_months
    description: >
      a is the document's example: 1,000 to 1,300 passes 1,100 and 1,200, and $90 of NOI is $30 a month. b is bought
      for 100 in February and ends at 110, so it gains 5 a month, not 100. c buys 50 more in February, which is no
      gain. d is sold in February for 120.
    given:
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          fund_id,property_id,period_end,opening_value,capital_value,sale_price,noi,held_from,held_to
          f,a,2024-03-31,1000,1300,,90,1,3
          f,b,2024-03-31,0,110,,8,2,3
          f,c,2024-03-31,100,150,,0,1,3
          f,d,2024-03-31,100,0,120,8,1,2
      - input: ref('stg_property_deals')
        format: csv
        rows: |
          fund_id,property_id,deal_date,deal_type,amount
          f,b,2024-02-20,purchase,100
          f,c,2024-02-20,partial_purchase,50
          f,d,2024-02-05,sale,120
    expect:
      format: csv
      rows: |
        property_id,month_end,capital_value,capital_employed,income,appreciation
        a,2024-01-31,1100,1000,30,100
        a,2024-02-29,1200,1100,30,100
        a,2024-03-31,1300,1200,30,100
        b,2024-02-29,105,100,4,5
        b,2024-03-31,110,105,4,5
        c,2024-01-31,100,100,0,0
        c,2024-02-29,150,150,0,0
        c,2024-03-31,150,150,0,0
        d,2024-01-31,110,100,4,10
        d,2024-02-29,0,110,4,10
