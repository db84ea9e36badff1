models:
  - name: int_reit__books
    description: >
      One row for each portfolio, variant, step and holding, with its weight after that close. It holds both the
      estimate and the published holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: is_drifted, description: '{{ doc("is_drifted") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
unit_tests:
  - name: reit_a_leavers_weight_goes_to_the_other_companies_and_not_the_debt
    model: int_reit__books
    description: >
      A doubles to 0.5 and leaves, of 1.25 in all. B takes that with its own 0.25, and the debt leg keeps 0.5.
    given:
      - input: ref('int_reit__steps')
        format: csv
        rows: |
          portfolio,step,date,move,is_check,needs_drift,is_standing,is_full
          p,1,2024-01-02,1,false,false,false,true
          p,2,2024-01-03,0,false,false,false,false
      - input: ref('int_reit__step_targets')
        format: csv
        rows: |
          portfolio,variant,step,is_full,security_id,sleeve,target_weight
          p,price,1,true,A,s,0.25
          p,price,1,true,B,s,0.25
          p,price,1,true,DEBT,debt,0.5
      - input: ref('int_reit__daily_returns')
        format: csv
        rows: |
          portfolio,variant,step,date,security_id,earlier_growth,growth
          p,price,1,2024-01-03,A,1,2
          p,price,1,2024-01-03,B,1,1
          p,price,1,2024-01-03,DEBT,1,1
      - input: ref('int_reit__step_transfers')
        format: csv
        rows: |
          portfolio,sleeve,security_id,date,to_security_id,share,leaves_sleeve
          p,s,A,2024-01-03,,1,false
    expect:
      format: csv
      rows: |
        step,security_id,weight
        1,A,0.25
        1,B,0.25
        1,DEBT,0.5
        2,B,0.6
        2,DEBT,0.4
