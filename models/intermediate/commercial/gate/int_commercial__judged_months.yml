models:
  - name: int_commercial__judged_months
    description: >
      One row for each month that is checked before publication: it is due, and later than the last published month that
      no decision has reopened.
    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
unit_tests:
  - name: commercial_the_gate_judges_what_is_due_and_not_standing
    model: int_commercial__judged_months
    description: >
      January stands, February is reopened, March is due today and April is not.
    given:
      - input: ref('stg_published_levels')
        format: csv
        rows: |
          family,period_end,level,reopened_by
          commercial,2024-01-31,100,
          commercial,2024-02-29,100,[x]
          home,2024-03-31,100,
      - input: ref('int_commercial__calendar')
        format: csv
        rows: |
          period_end,due_on
          2024-01-31,2024-04-30
          2024-02-29,2024-05-31
          2024-03-31,2024-06-30
          2024-04-30,2024-07-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          as_of
          2024-06-30
    expect:
      format: csv
      rows: |
        period_end
        2024-02-29
        2024-03-31
