models:
  - name: release_funds_contents
    description: >
      One row for each value, index, period of evidence and decision that the next funds release would contain.
    columns:
      - {name: part, description: '{{ doc("contents__part") }}'}
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
