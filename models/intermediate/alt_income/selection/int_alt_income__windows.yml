models:
  - name: int_alt_income__windows
    description: >
      One row for each selection day and each trading day in the 12 months up to it. Yield, volatility and covariance
      are measured over these days.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: counts_for_turnover, description: '{{ doc("counts_for_turnover") }}'}
unit_tests:
  - name: alt_income_windows_leave_out_their_first_day
    model: int_alt_income__windows
    description: >
      The selection is on 10 January 2024.
    given:
      - input: ref('int_alt_income__schedule')
        format: csv
        rows: |
          selection_date
          2024-01-10
          2024-01-11
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2023-01-10,true
          2023-01-11,true
          2023-07-10,true
          2023-07-11,true
          2024-01-10,true
          2024-01-11,false
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          history_months,turnover_months
          12,6
    expect:
      format: csv
      rows: |
        date,counts_for_turnover
        2023-01-11,false
        2023-07-10,false
        2023-07-11,true
        2024-01-10,true
