models:
  - name: int_funds__attribution
    description: >
      One row for each fund, benchmark series, month and segment of properties. It splits the fund's property return
      relative to the series into allocation between segments and selection within them. A segment that the series lacks
      is compared with the series' total return. (Methodology appendix 3.)
    columns:
      - {name: fund_id, description: The fund.}
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_end, description: '{{ doc("month_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: segment, description: '{{ doc("segment") }}'}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: benchmark_weight, description: '{{ doc("benchmark_weight") }}'}
      - {name: total_return, description: '{{ doc("total_return") }}'}
      - {name: benchmark_return, description: '{{ doc("benchmark_return") }}'}
      - {name: allocation_score, description: '{{ doc("allocation_score") }}'}
      - {name: selection_score, description: '{{ doc("selection_score") }}'}
unit_tests:
  - name: funds_allocation_and_selection_compound_to_the_relative_return
    model: int_funds__attribution
    description: >
      The series is half in x at 20% and half in y at 0. The fund is all in x, at 32%. Allocation is 0.5 x (1.2 / 1.1
      - 1) - 0.5 x (1 / 1.1 - 1), and selection 1.32 / 1.2 - 1.
    given:
      - input: ref('int_funds__segment_months')
        format: csv
        rows: |
          kind,subject,period_end,month_end,dimension,segment,weight,total_return
          fund,A,2024-03-31,2024-01-31,type,x,1,0.32
          series,all,2024-03-31,2024-01-31,type,x,0.5,0.2
          series,all,2024-03-31,2024-01-31,type,y,0.5,0
    expect:
      format: csv
      rows: |
        segment,allocation_score,selection_score
        x,0.045455,0.1
        y,0.045455,0
