models:
  - name: int_alt_income__books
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
  - name: alt_income_rolls_back_only_after_a_drift
    model: int_alt_income__books
    description: >
      At step 2 the sleeves are exactly 3 points off, which is within the tolerance, so step 3 does nothing. At step 4
      they are 0.795 and 0.47 of 1.265, and step 5 moves half way back.
    given:
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          drift_tolerance
          0.03
      - input: ref('int_alt_income__steps')
        format: csv
        rows: |
          portfolio,step,date,move,is_check,needs_drift,is_standing,is_full
          p,1,2024-01-01,1,false,false,false,true
          p,2,2024-01-02,0,true,true,false,false
          p,3,2024-01-03,0.5,false,true,false,false
          p,4,2024-01-04,0,true,true,false,false
          p,5,2024-01-05,0.5,false,true,false,false
      - input: ref('int_alt_income__step_targets')
        format: csv
        rows: |
          portfolio,variant,step,is_full,security_id,sleeve,target_weight
          p,price,1,true,A,a,0.5
          p,price,1,true,B,b,0.5
          p,price,2,false,A,a,0.5
          p,price,2,false,B,b,0.5
          p,price,3,false,A,a,0.5
          p,price,3,false,B,b,0.5
          p,price,4,false,A,a,0.5
          p,price,4,false,B,b,0.5
          p,price,5,false,A,a,0.5
          p,price,5,false,B,b,0.5
      - input: ref('int_alt_income__daily_returns')
        format: csv
        rows: |
          portfolio,variant,step,date,security_id,earlier_growth,growth
          p,price,1,2024-01-02,A,1,1.06
          p,price,1,2024-01-02,B,1,0.94
          p,price,2,2024-01-03,A,1,1
          p,price,2,2024-01-03,B,1,1
          p,price,3,2024-01-04,A,1,1.5
          p,price,3,2024-01-04,B,1,1
          p,price,4,2024-01-05,A,1,1
          p,price,4,2024-01-05,B,1,1
      - input: ref('int_alt_income__step_transfers')
        rows: []
    expect:
      format: csv
      rows: |
        step,security_id,weight,is_drifted
        1,A,0.5,false
        1,B,0.5,false
        2,A,0.53,false
        2,B,0.47,false
        3,A,0.53,false
        3,B,0.47,false
        4,A,0.628458,true
        4,B,0.371542,true
        5,A,0.564229,true
        5,B,0.435771,true
