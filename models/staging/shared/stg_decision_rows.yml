models:
  - name: stg_decision_rows
    description: >
      One row for each row of the decisions feed, with its family of indexes and any fault. A corrected row replaces the
      earlier one with its id. Once a release has recorded a decision, it can no longer be corrected, only revoked.
    columns:
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
      - {name: decided_on, description: '{{ doc("decided_on") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: approved_by, description: '{{ doc("approved_by") }}'}
      - {name: from_period, description: '{{ doc("from_period") }}'}
      - {name: to_period, description: '{{ doc("to_period") }}'}
      - {name: value, description: '{{ doc("value") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: family, description: '{{ doc("family") }}'}
      - {name: is_current, description: '{{ doc("is_current") }}'}
      - {name: is_recorded, description: '{{ doc("is_recorded") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
