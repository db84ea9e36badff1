models:
  - name: fund_scores
    description: >
      Confidential. One row for each fund, benchmark series, quarter and way of grouping properties. It compounds the
      monthly scores for allocation between segments and selection within them. The two together compound to the fund's
      property return relative to the series.
    columns:
      - {name: fund_id, data_type: varchar, description: The fund.}
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("dimension") }}'}
      - {name: allocation_score, data_type: double, description: '{{ doc("allocation_score") }}'}
      - {name: selection_score, data_type: double, description: '{{ doc("selection_score") }}'}
      - {name: relative_return, data_type: double, description: '{{ doc("relative_return") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
