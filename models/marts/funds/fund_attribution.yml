models:
  - name: fund_attribution
    description: >
      Confidential. One row for each fund, benchmark series, month and segment of properties. It splits the fund's
      property return relative to the series into allocation between segments and selection within them. (Methodology
      appendix 3.)
    columns:
      - {name: fund_id, data_type: varchar, description: The fund.}
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: month_end, data_type: date, description: '{{ doc("month_end") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("dimension") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: weight, data_type: double, description: '{{ doc("funds__weight") }}'}
      - {name: benchmark_weight, data_type: double, description: '{{ doc("benchmark_weight") }}'}
      - {name: total_return, data_type: double, description: '{{ doc("total_return") }}'}
      - {name: benchmark_return, data_type: double, description: '{{ doc("benchmark_return") }}'}
      - {name: allocation_score, data_type: double, description: '{{ doc("allocation_score") }}'}
      - {name: selection_score, data_type: double, description: '{{ doc("selection_score") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
