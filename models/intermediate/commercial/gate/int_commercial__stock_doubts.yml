models:
  - name: int_commercial__stock_doubts
    description: >
      One row for each figure for the stock of floor area that holds back publication, because it would weight an
      unpublished month and seems to be in other units. It is 0, far from the previous figure or, if it is the first,
      far from what the sales suggest.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: stock_far_from_its_last_figure_is_doubted
    model: int_commercial__stock_doubts
    description: >
      Chicago's 2019 stock is a thousandth of its 2017 stock, and Florida's is unchanged. It first weighs January
      2020.
    given:
      - input: ref('stg_commercial_stock')
        format: csv
        rows: |
          row_id,metro_group,sector,reference_year,stock_sqft
          1,chicago,s,2017,1000
          2,florida,s,2017,1000
          3,chicago,s,2019,1
          4,florida,s,2019,1000
      - input: ref('int_commercial__judged_months')
        format: csv
        rows: |
          period_end
          2019-12-31
          2020-01-31
          2020-02-29
      - input: ref('int_commercial__weight_dates')
        format: csv
        rows: |
          weight_date
          2017-12-31
          2019-12-31
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          metro_group,sector,building_sqft
          chicago,s,1
          florida,s,1
      - input: ref('int_commercial__stock')
        format: csv
        rows: |
          weight_date,metro_group,sector,reference_year
          2017-12-31,chicago,s,2017
          2017-12-31,florida,s,2017
          2019-12-31,chicago,s,2019
          2019-12-31,florida,s,2019
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          gate_stock_ratio,gate_turnover_ratio
          5,300
    expect:
      format: csv
      rows: |
        period_end,figures
        2020-01-31,chicago s 2019 1.0
