models:
  - name: int_commercial__months
    description: >
      One row for each month from the first sale to the end of the data, with the indexes' base month. The base is
      December 2001 or, for later data, the December that ends the first full calendar year. The first release fixes it.
    columns:
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: data_from, description: '{{ doc("data_from") }}'}
      - {name: base_period, description: '{{ doc("base_period") }}'}
unit_tests:
  - name: commercial_the_base_ends_the_first_full_year
    model: int_commercial__months
    description: >
      The first sale of a core type is in February 2024, so the first full year is 2025.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          period_end,sector,region,is_readable
          2024-01-31,,r,true
          2024-02-29,office,r,true
          2024-03-31,,r,true
          2024-04-30,office,,true
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          base_year
          2001
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        period_end,base_period
        2024-02-29,2025-12-31
        2024-03-31,2025-12-31
