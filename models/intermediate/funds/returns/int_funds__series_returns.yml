models:
  - name: int_funds__series_returns
    description: >
      One row for each index and quarter with members, with its total, income and appreciation returns. Income return is
      total less appreciation. The quarter is complete once funds with 80% of the series' previous value have reported,
      or a decision says so.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: series, description: '{{ doc("series") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: fund_count, description: '{{ doc("fund_count") }}'}
      - {name: total_return, description: '{{ doc("total_return") }}'}
      - {name: income_return, description: '{{ doc("income_return") }}'}
      - {name: appreciation_return, description: '{{ doc("appreciation_return") }}'}
      - {name: reported_share, description: '{{ doc("reported_share") }}'}
      - {name: is_complete, description: '{{ doc("is_complete") }}'}
unit_tests:
  - name: funds_a_quarter_is_complete_at_80_percent_of_last_quarters_value
    model: int_funds__series_returns
    description: >
      A, with 80 of 100, reports the second quarter. In `core`, B is left with C, which has not reported.
    given:
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          series,fund_id,period_end,is_member
          all,A,2024-06-30,true
          all,B,2024-06-30,true
          core,A,2024-06-30,true
          core,B,2024-06-30,true
          core,C,2024-06-30,true
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          fund_id,period_end,nav
          A,2024-03-31,80
          B,2024-03-31,20
          C,2024-03-31,60
          A,2024-06-30,500
      - input: ref('int_funds__fund_contributions')
        format: csv
        rows: |
          series,variant,period_end,contribution,appreciation_return
          all,net,2024-06-30,0.03,0.01
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          min_reported_share
          0.8
      - input: ref('int_funds__property_spans')
        rows: []
      - input: ref('stg_decisions')
        rows: []
    expect:
      format: csv
      rows: |
        index_id,fund_count,income_return,reported_share,is_complete
        funds.all.net,1,0.02,0.8,true
        funds.all.gross,0,,0.8,true
        funds.core.net,0,,0.5,false
        funds.core.gross,0,,0.5,false
