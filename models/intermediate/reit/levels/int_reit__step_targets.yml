models:
  - name: int_reit__step_targets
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
unit_tests:
  - name: reit_each_variant_has_the_same_targets
    model: int_reit__step_targets
    description: >
      The target of the 3rd has no step, as its day has no data.
    given:
      - input: ref('int_reit__published_holdings')
        rows: []
      - input: ref('int_reit__targets')
        format: csv
        rows: |
          portfolio,date,security_id,target_weight
          p,2024-01-02,A,0.5
          p,2024-01-03,A,0.75
      - input: ref('int_reit__steps')
        format: csv
        rows: |
          portfolio,date,step,is_full,is_standing
          p,2024-01-02,1,true,false
    expect:
      format: csv
      rows: |
        variant,step,target_weight
        price,1,0.5
        total_return,1,0.5
  - name: reit_published_weights_stand_until_the_next_rebalance
    model: int_reit__step_targets
    description: >
      The estimate now has Z on the published day, and the published holdings pass over it.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,date,security_id,weight
          p.price,p,2024-01-02,A,1
      - input: ref('int_reit__targets')
        format: csv
        rows: |
          portfolio,date,security_id,target_weight
          p,2024-01-02,Z,1
          p,2024-01-19,B,1
      - input: ref('int_reit__steps')
        format: csv
        rows: |
          portfolio,date,step,is_standing
          p.price,2024-01-02,1,true
          p.price,2024-01-19,2,true
    expect:
      format: csv
      rows: |
        variant,step,security_id
        price,1,A
        price,2,B
