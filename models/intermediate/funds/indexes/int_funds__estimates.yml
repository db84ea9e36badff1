models:
  - name: int_funds__estimates
    description: >
      One row for each fund index and quarter, with the level that today's data give. An index is 100 at the quarter end
      before its first return from three funds. Each later level is the previous one times one plus the return, so an
      incomplete quarter holds back those after it.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: estimate, description: '{{ doc("estimate") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: flags, description: '{{ doc("flags") }}'}
      - {name: hold, description: '{{ doc("hold") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - {name: is_reset, description: '{{ doc("is_reset") }}'}
unit_tests:
  - name: funds_a_quarter_with_too_few_funds_adds_no_return
    model: int_funds__estimates
    description: >
      100, then x 1.1, a quarter of two funds, and x 0.9. The fourth is incomplete, and holds back the fifth.
    given:
      - input: ref('int_funds__series_returns')
        format: csv
        rows: |
          index_id,period_end,fund_count,total_return,is_complete
          i,2024-03-31,3,0.1,true
          i,2024-06-30,2,0.5,true
          i,2024-09-30,3,-0.1,true
          i,2024-12-31,3,0,false
          i,2025-03-31,3,0,true
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          min_funds,base_value
          3,100
      - input: ref('stg_frozen_indexes')
        rows: []
      - input: ref('stg_published_levels')
        rows: []
      - input: ref('int_funds__calendar')
        rows: []
    expect:
      format: csv
      rows: |
        period_end,estimate,flags,hold
        2023-12-31,100,,
        2024-03-31,110,,
        2024-06-30,110,,disrupted
        2024-09-30,99,resumed,
        2024-12-31,99,,provisional
        2025-03-31,99,,provisional
