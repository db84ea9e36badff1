models:
  - name: int_home__file_figures
    description: >
      One row for each market, period and input file, with how far that file's prices and count of sales have moved
      since the period before. When a period is held back from publication, these figures name the file most likely at
      fault.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: price_change, description: '{{ doc("price_change") }}'}
      - {name: count_change, description: '{{ doc("count_change") }}'}
      - {name: is_first, description: '{{ doc("is_first") }}'}
      - {name: is_last, description: '{{ doc("is_last") }}'}
unit_tests:
  - name: a_file_is_compared_with_the_period_before
    model: int_home__file_figures
    description: >
      February's second file has a price twice January's, which is 0.693147 in logs.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,property_type,period_end,sale_price
          1,c,condo,2024-01-31,100
          2,c,condo,2024-02-29,100
          134217729,c,condo,2024-02-29,200
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code,months_a_period
          m,c,1
    expect:
      format: csv
      rows: |
        period_end,file_id,price_change,is_first,is_last
        2024-01-31,0,,true,false
        2024-02-29,0,0,false,true
        2024-02-29,1,0.693147,true,true
