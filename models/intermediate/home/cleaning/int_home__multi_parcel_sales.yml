models:
  - name: int_home__multi_parcel_sales
    description: >
      One row for each dwelling that shares its deed with another. Each such row shows the whole price, so it is set
      aside. A parking space is not a dwelling, so a flat sold with one stays. (Methodology step 2, rule 4.)
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: dwellings, description: '{{ doc("dwellings") }}'}

unit_tests:
  - name: home_two_dwellings_on_a_deed
    model: int_home__multi_parcel_sales
    description: >
      Deed x has two dwellings. Deed y has a flat and its parking space, and z a sale and its repeat.
    given:
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,property_id,area_code,deed_id,sale_date,reason
          1,p1,1,x,2024-01-05,
          2,p2,1,x,2024-01-05,
          3,p3,1,y,2024-01-05,
          4,p4,1,y,2024-01-05,out_of_scope
          5,p5,1,z,2024-01-05,
          6,p6,1,z,2024-01-05,
      - input: ref('int_home__duplicates')
        format: csv
        rows: |
          row_id
          6
    expect:
      format: csv
      rows: |
        row_id,dwellings
        1,2
        2,2
