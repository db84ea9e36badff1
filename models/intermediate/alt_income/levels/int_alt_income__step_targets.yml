models:
  - name: int_alt_income__step_targets
    description: >
      One row for each portfolio, variant, step and holding, with the weight that the step moves the holding
      towards. It holds both the estimate and the published holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: is_full, description: '{{ doc("is_full") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: target_weight, description: '{{ doc("target_weight") }}'}
