models:
  - name: int_commercial__few_sales_doubts
    description: >
      One row for each month that is held back from publication because an index moves far and a few sales cause most of
      the move. Later months that the same sale moves add no row.

    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: a_large_move_is_doubted_if_a_few_sales_make_it
    model: int_commercial__few_sales_doubts
    description: >
      Both indexes move 30%. One sale gives 20 points of a's move, and the largest gives 10 of b's.
    given:
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          gate_few_sales,gate_few_sales_move
          1,0.2
      - input: ref('int_commercial__judged_months')
        format: csv
        rows: |
          period_end
          2024-01-31
      - input: ref('int_commercial__components')
        format: csv
        rows: |
          index_id,period_end,contribution
          a,2024-01-31,0.3
          b,2024-01-31,0.3
      - input: ref('int_commercial__deal_effects')
        format: csv
        rows: |
          index_id,period_end,deal_id,effect
          a,2024-01-31,1,0.2
          a,2024-01-31,2,0.1
          b,2024-01-31,3,0.1
          b,2024-01-31,4,0.1
          b,2024-01-31,5,0.1
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id,property_id
          1,p
          3,q
    expect:
      format: csv
      rows: |
        figures
        p
