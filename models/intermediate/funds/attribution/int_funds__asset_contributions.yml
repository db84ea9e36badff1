models:
  - name: int_funds__asset_contributions
    description: >
      Confidential. One row for each property, benchmark series and month. It gives the property's returns, and what
      they add to its fund's property return, both outright and relative to the benchmark. (Methodology appendix 4.)
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: series, description: '{{ doc("series") }}'}
      - {name: month_end, description: '{{ doc("month_end") }}'}
      - {name: capital_value, description: "The appraised value at the quarter's end, in dollars. 0 once sold."}
      - {name: capital_employed, description: '{{ doc("capital_employed") }}'}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: total_return, description: '{{ doc("total_return") }}'}
      - {name: income_return, description: '{{ doc("income_return") }}'}
      - {name: appreciation_return, description: '{{ doc("appreciation_return") }}'}
      - {name: benchmark_return, description: '{{ doc("benchmark_return") }}'}
      - {name: contribution, description: '{{ doc("funds__contribution") }}'}
      - {name: relative_contribution, description: '{{ doc("relative_contribution") }}'}
      - {name: is_synthetic, description: '{{ doc("is_synthetic") }}'}
unit_tests:
  - name: funds_a_property_contributes_weight_times_return
    model: int_funds__asset_contributions
    description: >
      The series returns 2%. P is a quarter of the fund and returns 10%, and Q nothing.
    given:
      - input: ref('int_funds__member_months')
        format: csv
        rows: |
          series,month_end,gain,capital_employed
          all,2024-01-31,20,1000
      - input: ref('int_funds__property_months')
        format: csv
        rows: |
          fund_id,property_id,month_end,gain,capital_employed
          A,P,2024-01-31,10,100
          A,Q,2024-01-31,0,300
      - input: source('workspace', 'run')
        format: csv
        rows: |
          is_synthetic
          true
    expect:
      format: csv
      rows: |
        property_id,weight,contribution,relative_contribution
        P,0.25,0.025,0.02
        Q,0.75,0,-0.015
