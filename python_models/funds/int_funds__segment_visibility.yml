models:
  - name: int_funds__segment_visibility
    description: >
      One row for each series, quarter and segment of properties that member funds may see. Each candidate is admitted
      in turn, unless sums and differences of the figures shown would then isolate fewer than three funds. It is a
      Python model because that test needs the rank of a matrix.
    config:
      meta:
        # For the column lineage, which cannot see into Python.
        reads:
          series:
            int_funds__segment_candidates: [series]
          period_end:
            int_funds__segment_candidates: [period_end]
          dimension:
            int_funds__segment_candidates: [dimension]
          segment:
            int_funds__segment_candidates: [segment, fund_ids, property_ids, min_funds, is_known, priority]
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: segment, description: '{{ doc("segment") }}'}
