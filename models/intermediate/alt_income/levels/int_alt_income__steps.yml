models:
  - name: int_alt_income__steps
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
  - name: alt_income_starts_at_a_full_roll_and_later_rolls_need_a_drift
    model: int_alt_income__steps
    description: >
      The first roll's partial day has nothing to move from.
    given:
      - input: ref('int_alt_income__published_holdings')
        rows: []
      - input: ref('int_alt_income__schedule')
        format: csv
        rows: |
          date,move,is_check,is_reconstitution
          2024-01-02,0.5,false,true
          2024-01-03,1,false,true
          2024-01-04,0,true,false
          2024-01-05,1,false,false
      - input: ref('int_alt_income__targets')
        format: csv
        rows: |
          date
          2024-01-02
          2024-01-03
          2024-01-04
          2024-01-05
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2024-01-02,true
          2024-01-03,true
          2024-01-04,true
          2024-01-05,true
      - input: ref('int_alt_income__step_transfers')
        rows: []
    expect:
      format: csv
      rows: |
        date,step,is_full,needs_drift,cause
        2024-01-03,1,true,false,reconstitution
        2024-01-04,2,false,true,drift check
        2024-01-05,3,false,true,drift roll
