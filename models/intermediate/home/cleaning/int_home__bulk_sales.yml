models:
  - name: int_home__bulk_sales
    description: >
      One row for each sale that is part of a bulk purchase: several sales in one area on one day at one price that is
      not round, as when a building's price is shared out among its flats. The rule applies only to sales with no deed
      id, in registers that give the day of sale.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: dwellings, description: '{{ doc("dwellings") }}'}
unit_tests:
  - name: a_shared_out_price_is_a_bulk_sale_and_a_list_price_is_not
    model: int_home__bulk_sales
    description: >
      Two sales make a bulk here. Rows 1 and 2 share an odd price. Rows 3 and 4 share a round one, 5 and 6 one that is
      round with its tax, and 7 and 8 one that was round before it. Area m gives only months.
    given:
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,area_code,period_end,sale_date,sale_price,tax_to_add
          1,a,2024-01-31,2024-01-10,271234.56,
          2,a,2024-01-31,2024-01-10,271234.56,
          3,a,2024-01-31,2024-01-10,271200,
          4,a,2024-01-31,2024-01-10,271200,
          5,a,2024-01-31,2024-01-11,349999.95,0.135
          6,a,2024-01-31,2024-01-11,349999.95,0.135
          7,a,2024-01-31,2024-01-11,227113.5,0.135
          8,a,2024-01-31,2024-01-11,227113.5,0.135
          9,m,2024-01-31,2024-01-31,288888,
          10,m,2024-01-31,2024-01-31,288888,
      - input: ref('int_home__duplicates')
        rows: []
      - input: ref('int_home__areas')
        format: csv
        rows: |
          area_code,bulk_sales,list_price_step
          a,2,100
          m,2,100
    expect:
      format: csv
      rows: |
        row_id,dwellings
        1,2
        2,2
