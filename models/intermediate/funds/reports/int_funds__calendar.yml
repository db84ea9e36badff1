models:
  - name: int_funds__calendar
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each quarter from the start of the data to a year past the as-of date, with the day on which its
      values are due. That is 45 US federal business days after its end.
    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}
unit_tests:
  - name: funds_a_quarter_is_due_after_a_count_of_business_days
    model: int_funds__calendar
    description: >
      Two business days after Sunday 31 March, with the Monday a holiday.
    given:
      - input: source('workspace', 'calendar')
        format: csv
        rows: |
          calendar_date,is_business_day
          2024-03-31,false
          2024-04-01,false
          2024-04-02,true
          2024-04-03,true
          2024-04-04,true
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          opened_on
          2023-12-31
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          due_business_days,as_of
          2,2024-06-30
    expect:
      format: csv
      rows: |
        period_end,due_on
        2024-03-31,2024-04-03
