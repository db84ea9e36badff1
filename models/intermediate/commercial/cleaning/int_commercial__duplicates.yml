models:
  - name: int_commercial__duplicates
    description: >
      One row for each input row that repeats a sale of one property on one day, with the row that is kept instead. The
      row from the file that arrived later is kept. Different buildings on one lot are not repeats.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: is_open_conflict, description: '{{ doc("is_open_conflict") }}'}

unit_tests:
  - name: another_building_on_a_lot_is_no_duplicate
    model: int_commercial__duplicates
    description: >
      Row 2 is a second building, and row 3 is that building again. The last row is the same sale in an older file,
      with an area since corrected.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,property_id,sale_price,building_sqft,property_type,file_rank
          1,p,9,100,t,2
          2,p,9,50,t,2
          3,p,9,50,t,2
          134217729,p,9,70,t,1
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          lot_buildings
          summed
    expect:
      format: csv
      rows: |
        row_id
        3
        134217729
