models:
  - name: int_home__block_addresses
    description: >
      One row for each address that sells too often to be one home, and so is taken to name a whole building. From the
      day on which that first shows, the address no longer stands in for a property id.
    columns:
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: address, description: "The address of the dwelling. It stands in for a missing property_id, and its parts for a missing neighborhood and block."}
      - {name: is_block_from, description: '{{ doc("is_block_from") }}'}
unit_tests:
  - name: an_address_is_a_block_from_its_third_sale_in_a_year
    model: int_home__block_addresses
    description: >
      The limit here is three sales in 12 months. The tower reaches it in June 2024. The cottage sells three times
      too, over two years.
    given:
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,area_code,address,sale_date
          1,a,TOWER,2023-01-05
          2,a,TOWER,2024-02-05
          3,a,TOWER,2024-03-05
          4,a,TOWER,2024-06-05
          5,a,COTTAGE,2022-01-05
          6,a,COTTAGE,2023-01-05
          7,a,COTTAGE,2024-01-05
      - input: ref('int_home__duplicates')
        rows: []
      - input: ref('int_home__areas')
        format: csv
        rows: |
          area_code,block_address_sales,block_address_months
          a,3,12
    expect:
      format: csv
      rows: |
        address,is_block_from
        TOWER,2024-06-05
