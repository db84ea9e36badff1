models:
  - name: int_reit__steps
    description: >
      One row for each portfolio and close at which its holdings may change, by a rebalance, an exit or a spin-off.
      Such a close is a step. It holds both the estimate and the published holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: move, description: '{{ doc("move") }}'}
      - {name: is_check, description: '{{ doc("is_check") }}'}
      - {name: needs_drift, description: '{{ doc("needs_drift") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: is_full, description: '{{ doc("is_full") }}'}
      - {name: cycle, description: '{{ doc("cycle") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: next_date, description: '{{ doc("next_date") }}'}
unit_tests:
  - name: reit_steps_start_with_the_first_rebalance
    model: int_reit__steps
    description: >
      An exit before it is no step. One on a rebalance day joins that step. The 9th has no data yet.
    given:
      - input: ref('int_reit__published_holdings')
        rows: []
      - input: ref('int_reit__targets')
        format: csv
        rows: |
          portfolio,date
          p,2024-01-03
          p,2024-01-08
          p,2024-01-09
      - input: ref('int_reit__step_transfers')
        format: csv
        rows: |
          portfolio,date,security_id,cause,is_standing
          p,2024-01-02,A,merger,false
          p,2024-01-04,B,merger,false
          p,2024-01-08,C,merger,false
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2024-01-02,true
          2024-01-03,true
          2024-01-04,true
          2024-01-08,true
          2024-01-09,false
    expect:
      format: csv
      rows: |
        date,step,cycle,is_full,next_date
        2024-01-03,1,1,true,2024-01-04
        2024-01-04,2,1,false,2024-01-08
        2024-01-08,3,2,true,
  - name: reit_the_published_close_is_the_first_standing_step
    model: int_reit__steps
    description: >
      Index i is published to the 3rd. The rebalance before that is the estimate's alone. A late exit and the next
      rebalance follow.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,date
          i,p,2024-01-03
      - input: ref('int_reit__targets')
        format: csv
        rows: |
          portfolio,date
          p,2024-01-02
          p,2024-01-05
      - input: ref('int_reit__step_transfers')
        format: csv
        rows: |
          portfolio,is_standing,date,security_id,cause
          i,true,2024-01-04,A,merger
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2024-01-02,true
          2024-01-03,true
          2024-01-04,true
          2024-01-05,true
    expect:
      format: csv
      rows: |
        portfolio,date,step,is_full,cause
        p,2024-01-02,1,true,rebalance
        p,2024-01-05,2,true,rebalance
        i,2024-01-03,1,true,published
        i,2024-01-04,2,false,A merger
        i,2024-01-05,3,true,rebalance
