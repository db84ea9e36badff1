models:
  - name: int_commercial__count_doubts
    description: >
      One row for each area and month whose number of sales holds back publication: it has too few, too many from an
      extra file, or many that repeat earlier ones. A run of such months has one row. A low count passes once two later
      months are full or a year has followed, unless its rows arrived and were unusable.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: commercial_too_few_sales_are_doubted_while_they_are_the_news
    model: int_commercial__count_doubts
    description: >
      Both areas have 3 sales in January and none in February. Those of b are back in full in March and April, so its
      fall is history. January has nothing to be compared with.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,metro_group,period_end,is_readable,region,sector
          1,a,2024-01-31,true,r,s
          2,a,2024-01-31,true,r,s
          3,a,2024-01-31,true,r,s
          4,b,2024-01-31,true,r,s
          5,b,2024-01-31,true,r,s
          6,b,2024-01-31,true,r,s
          7,b,2024-03-31,true,r,s
          8,b,2024-03-31,true,r,s
          9,b,2024-03-31,true,r,s
          10,b,2024-04-30,true,r,s
          11,b,2024-04-30,true,r,s
          12,b,2024-04-30,true,r,s
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id
          1
          2
          3
          4
          5
          6
          7
          8
          9
          10
          11
          12
      - input: ref('int_commercial__metro_months')
        format: csv
        rows: |
          metro_group,period_end,is_complete
          a,2024-01-31,true
          a,2024-02-29,true
          a,2024-03-31,true
          b,2024-01-31,true
          b,2024-02-29,true
          b,2024-03-31,true
          b,2024-04-30,true
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          gate_count_errors,gate_many_ratio,gate_lost_share,gate_full_share,gate_history_months
          1,1.7,0.35,0.85,12
      - input: ref('int_commercial__judged_months')
        format: csv
        rows: |
          period_end
          2024-01-31
          2024-02-29
          2024-03-31
          2024-04-30
      - input: ref('int_commercial__duplicates')
        rows: []
    expect:
      format: csv
      rows: |
        figures,check_name
        a 2024-02-29 0 0,too_few_sales
