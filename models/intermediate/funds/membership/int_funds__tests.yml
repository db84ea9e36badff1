models:
  - name: int_funds__tests
    description: >
      One row for each fund and quarter reported, with the eligibility rules that it breaks for the all-funds and core
      series. The core tests weigh properties by value, and a fund that lacks the data for one is not core. (Methodology
      appendix 2.)
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: nav, description: "Net asset value at the quarter's end, in dollars."}
      - {name: gav, description: "Gross asset value at the quarter's end, in dollars."}
      - {name: debt, description: '{{ doc("funds__debt") }}'}
      - {name: core_type_share, description: '{{ doc("core_type_share") }}'}
      - {name: stabilised_share, description: '{{ doc("stabilised_share") }}'}
      - {name: largest_type_share, description: '{{ doc("largest_type_share") }}'}
      - {name: mean_ltv, description: '{{ doc("mean_ltv") }}'}
      - {name: structure_flags, description: '{{ doc("structure_flags") }}'}
      - {name: breaches, description: '{{ doc("breaches") }}'}
      - {name: core_breaches, description: '{{ doc("core_breaches") }}'}
      - {name: has_core_data, description: '{{ doc("has_core_data") }}'}
      - {name: has_history, description: '{{ doc("funds__has_history") }}'}
      - {name: assumptions, description: '{{ doc("assumptions") }}'}
unit_tests:
  - name: funds_each_limit_may_be_met_exactly
    model: int_funds__tests
    description: >
      A is at every limit. B is just under in US share, has 60% in offices and 40% in hotels, half of it let, and owes
      half its GAV.
    given:
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          fund_id,period_end,gav,us_share,real_estate_share,private_equity_share
          A,2024-03-31,100,0.95,0.85,0.7
          B,2024-03-31,100,0.94,0.85,0.7
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          row_id,fund_id,period_end,property_type,capital_value,leased_share,debt
          1,A,2024-03-31,office,50,0.75,40
          2,A,2024-03-31,retail,30,1,0
          3,A,2024-03-31,hotel,20,0.5,0
          4,B,2024-03-31,office,60,1,50
          5,B,2024-03-31,hotel,40,0.5,0
      - input: ref('int_funds__register')
        format: csv
        rows: |
          fund_id,valid_from,valid_to
          A,2023-12-31,2025-12-31
          B,2023-12-31,2025-12-31
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          core_types,stabilised_leased_share,ltv_quarters,min_us_share,min_real_estate_share,min_private_equity_share,min_core_type_share,min_stabilised_share,max_type_share,max_ltv
          office retail,0.75,6,0.95,0.85,0.7,0.8,0.8,0.5,0.4
    expect:
      format: csv
      rows: |
        fund_id,breaches,core_breaches
        A,,
        B,us_share,core_types stabilised one_type ltv
