models:
  - name: int_home__county_intake
    description: >
      One row for each market, area and period that has input rows. It counts the rows that arrived, without repeats,
      and those that are the sale of a single home at a market price.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: row_count, description: '{{ doc("row_count") }}'}
      - {name: usable_count, description: '{{ doc("usable_count") }}'}
      - {name: home_count, description: '{{ doc("home_count") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: home_intake_counts_rows_that_have_arrived
    model: int_home__county_intake
    description: >
      Of seven rows one is in the future, one deleted and one a repeat. Two are usable, and a gift is still a home's sale.
    given:
      - input: ref('int_home__bulk_sales')
        rows: []
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,area_code,period_end,reason,record_status
          1,a,2024-01-31,,
          2,a,2024-01-31,,
          3,a,2024-01-31,nominal_price,
          4,a,2024-01-31,,
          5,a,2024-01-31,future_date,
          6,a,2024-01-31,deleted_record,deleted
          7,a,2024-01-31,,
      - input: ref('int_home__duplicates')
        rows: [{row_id: 7}]
      - input: ref('int_home__multi_parcel_sales')
        format: csv
        rows: |
          row_id
          4
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code,months_a_period
          m,a,1
    expect:
      format: csv
      rows: |
        row_count,usable_count,home_count
        4,2,3
