models:
  - name: int_funds__standing
    description: >
      One row for each fund and each quarter of the data, whether or not it reported. It gathers what membership depends
      on: the results of the eligibility tests, anything that bars entry, and the decisions about the fund.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: nav, description: "Net asset value at the quarter's end, in dollars."}
      - {name: gav, description: "Gross asset value at the quarter's end, in dollars."}
      - {name: debt, description: '{{ doc("funds__debt") }}'}
      - {name: core_type_share, description: '{{ doc("core_type_share") }}'}
      - {name: stabilised_share, description: '{{ doc("stabilised_share") }}'}
      - {name: largest_type_share, description: '{{ doc("largest_type_share") }}'}
      - {name: mean_ltv, description: '{{ doc("mean_ltv") }}'}
      - {name: breaches, description: '{{ doc("breaches") }}'}
      - {name: core_breaches, description: '{{ doc("core_breaches") }}'}
      - {name: has_core_data, description: '{{ doc("has_core_data") }}'}
      - {name: has_history, description: '{{ doc("funds__has_history") }}'}
      - {name: assumptions, description: '{{ doc("assumptions") }}'}
      - {name: has_report, description: '{{ doc("has_report") }}'}
      - {name: has_withdrawn, description: '{{ doc("has_withdrawn") }}'}
      - {name: bar, description: '{{ doc("bar") }}'}
      - {name: is_reprieved, description: '{{ doc("is_reprieved") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: was_published_without, description: '{{ doc("was_published_without") }}'}
unit_tests:
  - name: funds_what_bars_entry
    model: int_funds__standing
    description: >
      A joins in the second quarter, is in breach then, has too short a history in the third, and withdraws in the
      fourth, which it does not report.
    given:
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          period_end
          2024-03-31
          2024-12-31
      - input: ref('int_funds__register')
        format: csv
        rows: |
          fund_id,valid_from,valid_to,joined_on,withdrew_on
          A,2023-12-31,2025-12-31,2024-04-30,2024-11-30
      - input: ref('int_funds__tests')
        format: csv
        rows: |
          fund_id,period_end,breaches,has_history
          A,2024-03-31,,true
          A,2024-06-30,us_share,false
          A,2024-09-30,,false
      - input: ref('int_funds__fund_returns')
        format: csv
        rows: |
          fund_id,period_end,net_return
          A,2024-03-31,0
          A,2024-06-30,0
          A,2024-09-30,0
      - input: source('record', 'components')
        rows: []
      - input: ref('stg_published_levels')
        rows: []
      - input: ref('stg_decisions')
        rows: []
    expect:
      format: csv
      rows: |
        step,bar,has_report,has_withdrawn
        1,not_yet_joined,true,false
        2,ineligible,true,false
        3,short_history,true,false
        4,no_return,false,true
  - name: funds_a_fund_left_out_of_a_published_quarter_is_marked
    model: int_funds__standing
    description: >
      The quarter was published with B alone. A component of the direct index that is named A does not make A a member
      of the fund-level one.
    given:
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          period_end
          2024-03-31
      - input: ref('int_funds__register')
        format: csv
        rows: |
          fund_id,valid_from,valid_to
          A,2023-12-31,2025-12-31
          B,2023-12-31,2025-12-31
      - input: ref('int_funds__fund_returns')
        format: csv
        rows: |
          fund_id,period_end,net_return
          A,2024-03-31,0
          B,2024-03-31,0
      - input: source('record', 'components')
        format: csv
        rows: |
          release_id,index_id,period_end,component_id
          r,funds.all.net,2024-03-31,B
          r,funds.all.direct,2024-03-31,A
      - input: ref('stg_published_levels')
        format: csv
        rows: |
          release_id,index_id,period_end
          r,funds.all.net,2024-03-31
          r,funds.all.direct,2024-03-31
      - input: ref('stg_decisions')
        rows: []
      - input: ref('int_funds__tests')
        rows: []
    expect:
      format: csv
      rows: |
        fund_id,was_published_without
        A,true
        B,false
