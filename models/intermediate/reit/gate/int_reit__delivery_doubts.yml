models:
  - name: int_reit__delivery_doubts
    description: >
      One row for each day whose prices look as if they were delivered wrongly. Far more of the holdings than usual
      repeat an earlier day, or have closes that look adjusted.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: a_day_that_repeats_the_one_before_is_stale
    model: int_reit__delivery_doubts
    description: >
      On the 4th all four holdings have the close and volume of the 3rd. None had repeated before, so the score is
      twice the root of 4.
    given:
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          gate_recent_days,gate_count_errors,gate_unchanged_share,gate_odd_share,gate_stale_days
          20,3.5,0.2,0.5,5
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,day_number
          2024-01-02,1
          2024-01-03,2
          2024-01-04,3
      - input: ref('int_reit__judged_positions')
        format: csv
        rows: |
          security_id,date,portfolio,row_id
          A,2024-01-03,p,1
          A,2024-01-04,p,1
          B,2024-01-03,p,1
          B,2024-01-04,p,1
          C,2024-01-03,p,1
          C,2024-01-04,p,1
          D,2024-01-03,p,1
          D,2024-01-04,p,1
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,volume
          A,2024-01-02,10,1000
          A,2024-01-03,11,1100
          A,2024-01-04,11,1100
          B,2024-01-02,10,1000
          B,2024-01-03,11,1100
          B,2024-01-04,11,1100
          C,2024-01-02,10,1000
          C,2024-01-03,11,1100
          C,2024-01-04,11,1100
          D,2024-01-02,10,1000
          D,2024-01-03,11,1100
          D,2024-01-04,11,1100
    expect:
      format: csv
      rows: |
        period_end,check_name
        2024-01-04,stale_prices
