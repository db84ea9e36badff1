models:
  - name: int_reit__exits
    description: >
      One row for each security and day on which it leaves any sector's index that holds it, through a corporate action
      or a decision.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: relisted_on, description: '{{ doc("relisted_on") }}'}
unit_tests:
  - name: reit_a_suspension_is_no_exit_and_an_exclusion_is
    model: int_reit__exits
    description: >
      C is excluded from a Saturday. D is excluded from the other family.
    given:
      - input: ref('int_daily__exits')
        format: csv
        rows: |
          security_id,date,action
          A,2024-01-03,merger
          B,2024-01-03,suspension
      - input: ref('int_daily__security_decisions')
        format: csv
        rows: |
          family,action,security_id,from_period
          reit,exclude_security,C,2024-01-06
          alt_income,exclude_security,D,2024-01-06
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date
          2024-01-05
          2024-01-08
    expect:
      format: csv
      rows: |
        security_id,date,action
        A,2024-01-03,merger
        C,2024-01-08,excluded_by_decision
