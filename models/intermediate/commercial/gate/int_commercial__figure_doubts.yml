models:
  - name: int_commercial__figure_doubts
    description: >
      One row for each area, month and figure that holds back publication, because its prices or floor areas are far
      from those of the year before. A month that only continues the previous month's move adds no row.

    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: a_run_of_months_in_other_units_is_one_doubt
    model: int_commercial__figure_doubts
    description: >
      January's move is within its error. February is in cents, and so is March. April's error is another.
    given:
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          gate_min_move,gate_errors,gate_min_sales
          0.55,5,3
      - input: ref('int_commercial__judged_months')
        format: csv
        rows: |
          period_end
          2024-01-31
          2024-02-29
          2024-03-31
          2024-04-30
      - input: ref('int_commercial__figure_moves')
        format: csv
        rows: |
          metro_group,property_type,period_end,measure,sale_count,move,least_move,sampling_error
          m,all,2024-01-31,price a square foot,9,0.9,0.9,0.2
          m,all,2024-02-29,price a square foot,9,4.6,4.6,0.2
          m,all,2024-03-31,price a square foot,9,4.5,4.5,0.2
          m,all,2024-04-30,price a square foot,9,-2,-2,0.2
    expect:
      format: csv
      rows: |
        period_end
        2024-02-29
        2024-04-30
