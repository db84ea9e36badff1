models:
  - name: stg_decisions
    description: >
      One row for each decision in force on the as-of date, in its newest form. Revoked decisions are left out.
    data_tests:
      - has_no_faults: {name: decisions_are_valid}
      - feed_is_sound: {name: decisions_are_sound, arguments: {feed: decisions}}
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
      - {name: is_recorded, description: '{{ doc("is_recorded") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
      - {name: is_checked_later, description: '{{ doc("is_checked_later") }}'}
