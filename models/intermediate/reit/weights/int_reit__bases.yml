models:
  - name: int_reit__bases
    description: >
      One row for each sector that has companies, with its index's first day, first level and unit. It starts on the
      last trading day of 2005, or at its first rebalance after that. The level is total enterprise value over total
      units of property, or 100 points if a company reports no units. The first release fixes all three.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: base_period, description: '{{ doc("base_period") }}'}
      - {name: base_value, description: '{{ doc("base_value") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
unit_tests:
  - name: reit_the_base_is_value_over_units
    model: int_reit__bases
    description: >
      Hotels are (3,000 + 5,000) / 4 units, in thousands, at the first rebalance from the end of 2005. An office has
      no unit count, so that sector is in points.
    given:
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,sector,enterprise_value,units
          2005-12-16,hotel,1,1
          2005-12-30,hotel,3000,1
          2005-12-30,hotel,5000,3
          2006-01-20,hotel,9,1
          2024-01-19,office,100,1
          2024-01-19,office,100,
      - input: ref('reit_sectors')
        format: csv
        rows: |
          sector,unit,dollars_a_point
          hotel,keys,1000
          office,feet,1
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          base_year,base_value
          2005,100
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        sector,base_period,base_value,unit
        hotel,2005-12-30,2,keys
        office,2024-01-19,100,points
