models:
  - name: stg_home_dropped_rows
    description: >
      One row for each row of home_sales or markets that a file saved over its own leaves out. It is superseded if the
      later file is a new edition and covers its date, or has it under a corrected key.

    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: edition_id, description: '{{ doc("edition_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: covered_rows, description: '{{ doc("covered_rows") }}'}
      - {name: month_rows, description: '{{ doc("month_rows") }}'}
      - {name: is_moved, description: '{{ doc("is_moved") }}'}
      - {name: is_superseded, description: '{{ doc("is_superseded") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
unit_tests:
  - name: an_edition_supersedes_only_within_its_dates
    model: stg_home_dropped_rows
    description: >
      The edition repeats three of March's four sales, so the fourth goes. January's sale lies before its dates and
      stays, although a stray new sale is dated earlier still.
    given:
      - input: ref('stg_parameters')
        rows: [{edition_repeated_share: 0.5, edition_nearby_days: 14}]
      - input: ref('stg_files')
        format: csv
        rows: |
          file_id,feed,is_withdrawn,arrival,saved_over_id
          1,home_sales,false,1,
          2,home_sales,false,2,1
      - input: source('inbox', 'markets')
        rows: []
      - input: source('inbox', 'home_sales')
        format: csv
        rows: |
          row_id,file_id,property_id,sale_date,sale_price
          1,1,a,2024-01-15,1
          2,1,b,2024-03-01,2
          3,1,c,2024-03-10,3
          4,1,d,2024-03-20,4
          5,1,e,2024-03-30,5
          6,2,b,2024-03-01,2
          7,2,d,2024-03-20,40
          8,2,e,2024-03-30,5
          9,2,z,2023-12-01,9
      - input: source('inbox', 'home_references')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,is_superseded,covered_rows
        3,true,4
