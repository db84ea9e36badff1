models:
  - name: int_commercial__launches
    description: >
      One row for each index that has sales, with the month in which it starts. That is the first reset of weights whose
      year has enough of its sales. A start that has been published does not move.

    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: base_period, description: '{{ doc("base_period") }}'}
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: sale_count, description: '{{ doc("commercial__sale_count") }}'}
unit_tests:
  - name: a_thin_index_waits_for_a_weight_date_with_enough_sales
    model: int_commercial__launches
    description: >
      With two sales needed, offices start in 2006 and retail never. Together they suffice in 2001.
    given:
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id,deal_id,sector,region,sale_date
          1,1,office,r,2001-05-01
          2,2,retail,r,2001-05-01
          3,3,office,r,2006-05-01
          4,4,office,r,2006-06-01
      - input: ref('int_commercial__weight_dates')
        format: csv
        rows: |
          weight_date
          2001-12-31
          2006-12-31
      - input: ref('stg_frozen_indexes')
        rows: []
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          launch_sales
          2
    expect:
      format: csv
      rows: |
        index_id,base_period
        commercial.national,2001-12-31
        commercial.r,2001-12-31
        commercial.office,2006-12-31
        commercial.retail,
