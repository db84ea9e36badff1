models:
  - name: int_alt_income__positions
    description: >
      One row for each portfolio, variant, day and holding, valued at the last close, at the open after any action,
      and at the close. It holds both the estimate and the published holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: last_value, description: '{{ doc("last_value") }}'}
      - {name: opening_value, description: '{{ doc("opening_value") }}'}
      - {name: closing_value, description: '{{ doc("closing_value") }}'}
      - {name: caught_up_value, description: '{{ doc("caught_up_value") }}'}
      - {name: divisor_cause, description: '{{ doc("divisor_cause") }}'}
      - {name: is_carried_by_rule, description: '{{ doc("is_carried_by_rule") }}'}
