models:
  - name: int_commercial__judged_sales
    description: >
      One row for each input row of commercial sales, with the first reason that set it aside, if any. Outliers are
      found later, in int_commercial__window_sales.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: sale_subject, description: '{{ doc("sale_subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: deal_id, description: '{{ doc("deal_id") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: commercial_the_first_reason_stands
    model: int_commercial__judged_sales
    description: >
      A row's own fault comes before a repeat, and that before its deal's.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,reason
          1,nominal_price
          2,
          3,
          4,
      - input: ref('int_commercial__duplicates')
        format: csv
        rows: |
          row_id
          1
          2
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id,reason
          2,multi_parcel
          3,multi_parcel
          4,
    expect:
      format: csv
      rows: |
        row_id,reason
        1,nominal_price
        2,duplicate
        3,multi_parcel
        4,
