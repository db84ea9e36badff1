models:
  - name: int_funds__segment_candidates
    description: >
      One row for each series' total or segment of properties that has enough funds and properties to be shown, in a
      quarter still to be published. Rows are ranked for the test of confidentiality. Totals and published segments come
      first, then broad groupings before narrow, the all-funds series before core, and large segments before small.
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: segment, description: '{{ doc("segment") }}'}
      - {name: is_known, description: '{{ doc("is_known") }}'}
      - {name: fund_ids, description: '{{ doc("fund_ids") }}'}
      - {name: property_ids, description: '{{ doc("property_ids") }}'}
      - {name: priority, description: '{{ doc("priority") }}'}
      - {name: min_funds, description: '{{ doc("min_funds") }}'}
