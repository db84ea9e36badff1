models:
  - name: fund_asset_contributions
    description: >
      Confidential. One row for each property, benchmark series and month. It gives the property's returns, and what
      they add to its fund's property return, both outright and relative to the benchmark. (Methodology appendix 4.)
    columns:
      - {name: fund_id, data_type: varchar, description: The fund.}
      - {name: property_id, data_type: varchar, description: '{{ doc("property_id") }}'}
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: month_end, data_type: date, description: '{{ doc("month_end") }}'}
      - {name: capital_value, data_type: double, description: "The appraised value at the quarter's end, in dollars. 0 once sold."}
      - {name: capital_employed, data_type: double, description: '{{ doc("capital_employed") }}'}
      - {name: weight, data_type: double, description: '{{ doc("funds__weight") }}'}
      - {name: total_return, data_type: double, description: '{{ doc("total_return") }}'}
      - {name: income_return, data_type: double, description: '{{ doc("income_return") }}'}
      - {name: appreciation_return, data_type: double, description: '{{ doc("appreciation_return") }}'}
      - {name: benchmark_return, data_type: double, description: '{{ doc("benchmark_return") }}'}
      - {name: contribution, data_type: double, description: '{{ doc("funds__contribution") }}'}
      - {name: relative_contribution, data_type: double, description: '{{ doc("relative_contribution") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
