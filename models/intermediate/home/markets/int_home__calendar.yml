models:
  - name: int_home__calendar
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each month from the start of the data to a year past the as-of date, with the day on which a monthly
      US market's values are due. That is 45 days after the month's end, or the next federal business day.
    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}

unit_tests:
  - name: home_is_due_after_45_days
    model: int_home__calendar
    description: >
      45 days after 31 July 2024 is Saturday 14 September, so it is due on the Monday.
    given:
      - input: source('workspace', 'calendar')
        format: csv
        rows: |
          calendar_date,is_business_day
          2024-07-31,true
          2024-09-13,true
          2024-09-14,false
          2024-09-16,true
      - input: ref('int_home__data_spans')
        format: csv
        rows: |
          data_from
          2024-07-31
      - input: ref('int_home__parameters')
        format: csv
        rows: |
          due_days,as_of
          45,2024-12-01
    expect:
      format: csv
      rows: |
        period_end,due_on
        2024-07-31,2024-09-16
