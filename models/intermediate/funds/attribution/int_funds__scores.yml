models:
  - name: int_funds__scores
    description: >
      Confidential. One row for each fund, benchmark series, quarter and way of grouping properties. It compounds the
      monthly scores for allocation between segments and selection within them. The two together compound to the fund's
      property return relative to the series.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: allocation_score, description: '{{ doc("allocation_score") }}'}
      - {name: selection_score, description: '{{ doc("selection_score") }}'}
      - {name: relative_return, description: '{{ doc("relative_return") }}'}
      - {name: is_synthetic, description: '{{ doc("is_synthetic") }}'}
unit_tests:
  - name: funds_scores_link_geometrically
    model: int_funds__scores
    description: >
      Allocation is 1.1 x 1.2 - 1 and selection 1.5 x 1 - 1. The fund's 1.65 x 1.2 over a flat series is the same.
    given:
      - input: ref('int_funds__attribution')
        format: csv
        rows: |
          fund_id,series,period_end,month_end,dimension,allocation_score,selection_score,weight,total_return,benchmark_weight,benchmark_return
          A,all,2024-03-31,2024-01-31,type,0.04,0.5,0.5,0.65,0.5,0
          A,all,2024-03-31,2024-01-31,type,0.06,0,0.5,0.65,0.5,0
          A,all,2024-03-31,2024-02-29,type,0.2,0,1,0.2,1,0
      - input: source('workspace', 'run')
        format: csv
        rows: |
          is_synthetic
          true
    expect:
      format: csv
      rows: |
        allocation_score,selection_score,relative_return
        0.32,0.5,0.98
