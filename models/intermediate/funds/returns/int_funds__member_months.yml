models:
  - name: int_funds__member_months
    description: >
      One row for each series, month and property held by a member fund, with the property's capital, income and
      appreciation.
    columns:
      - {name: series, description: '{{ doc("series") }}'}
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
  - name: funds_a_property_counts_in_each_series_of_its_fund
    model: int_funds__member_months
    description: >
      A is in `all` and not in `core` that quarter.
    given:
      - input: ref('int_funds__property_months')
        format: csv
        rows: |
          fund_id,property_id,period_end
          A,P,2024-03-31
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          series,fund_id,period_end,is_member
          all,A,2024-03-31,true
          core,A,2024-03-31,false
          core,A,2024-06-30,true
    expect:
      format: csv
      rows: |
        series,property_id
        all,P
