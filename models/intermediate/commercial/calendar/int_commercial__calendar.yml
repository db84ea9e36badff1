models:
  - name: int_commercial__calendar
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each month from the start of the data to a year past the as-of date, with the day on which its values
      are due. That is the second-to-last Tuesday of the third month after it.

    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}
unit_tests:
  - name: commercial_october_comes_out_in_january
    model: int_commercial__calendar
    description: >
      January 2024's last Tuesdays are the 23rd and 30th. December 2024 ends on a Tuesday.
    given:
      - input: source('workspace', 'calendar')
        format: csv
        rows: |
          calendar_date
          2023-10-31
          2024-09-30
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end
          2023-10-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          lag_months,as_of
          3,2024-12-01
    expect:
      format: csv
      rows: |
        period_end,due_on
        2023-10-31,2024-01-23
        2024-09-30,2024-12-24
  - name: commercial_the_calendar_ends_a_year_ahead
    model: int_commercial__calendar
    description: >
      As of 31 January 2024 it reaches January 2025, which is due on the second-to-last Tuesday of April.
    given:
      - input: source('workspace', 'calendar')
        format: csv
        rows: |
          calendar_date
          2025-01-31
          2025-02-28
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end
          2024-01-31
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          lag_months,as_of
          3,2024-01-31
    expect:
      format: csv
      rows: |
        period_end,due_on
        2025-01-31,2025-04-22
