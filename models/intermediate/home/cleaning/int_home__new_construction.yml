models:
  - name: int_home__new_construction
    description: >
      One row for each market and sale of a newly built home. Where the input does not say, a sale is new if it is the
      property's first and within two years of the year built. Sales before that year count, as homes are sold
      unfinished. (Methodology step 3, rule 6.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}

unit_tests:
  - name: home_first_sale_near_the_year_built
    model: int_home__new_construction
    description: >
      A first sale two years after or before building is new. A resale, three years after, and year 0 are not.
    given:
      - input: ref('int_home__market_sales')
        format: csv
        rows: |
          market_id,area_code,row_id,property_id,sale_date,year_built,new_construction_years
          m,1,1,a,2022-01-05,2020,2
          m,1,2,a,2022-06-05,2020,2
          m,1,3,b,2022-01-05,2024,2
          m,1,4,c,2022-01-05,2019,2
          m,1,5,d,2022-01-05,0,2
    expect:
      format: csv
      rows: |
        row_id
        1
        3
