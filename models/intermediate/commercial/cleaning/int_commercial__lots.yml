models:
  - name: int_commercial__lots
    description: >
      One row for each lot sold. Lots sold together each show the whole price, so they form one deal with their floor
      areas summed. A deal is flagged if it mixes property types, lacks a floor area, is too small, has too low a price
      or is excluded by a decision.

    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: deal_id, description: '{{ doc("deal_id") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: sale_date, description: '{{ doc("sale_date") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: building_sqft, description: '{{ doc("building_sqft") }}'}
      - {name: deal_sqft, description: '{{ doc("deal_sqft") }}'}
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
      - {name: is_confirmed, description: '{{ doc("is_confirmed") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
unit_tests:
  - name: commercial_lots_sold_together
    model: int_commercial__lots
    description: >
      Deed a's two lots sum to 24,000 and stay. Deed b mixes types, and c includes a lot out of scope. Exactly
      20,000 is too small, but 10,001 of retail is not.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,metro_group,property_id,deed_id,sale_date,sale_price,sector,property_type,building_sqft,reason
          1,m,1,a,2024-01-05,9,office,cbd_office,12000,
          2,m,2,a,2024-01-05,9,office,cbd_office,12000,
          3,m,3,b,2024-01-05,9,office,cbd_office,30000,
          4,m,4,b,2024-01-05,9,warehouse,warehouse,30000,
          5,m,5,c,2024-01-05,9,office,cbd_office,30000,
          6,m,6,c,2024-01-05,9,,parking,30000,out_of_scope
          7,m,7,,2024-01-05,9,office,cbd_office,20000,
          8,m,8,,2024-01-05,9,retail,other_retail,10001,
      - input: ref('int_commercial__duplicates')
        rows: []
      - input: ref('stg_decisions')
        rows: []
      - input: ref('stg_frozen_indexes')
        rows: []
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          min_sqft,min_retail_sqft
          20000,10000
    expect:
      format: csv
      rows: |
        row_id,deal_sqft,reason
        1,24000,
        2,24000,
        3,60000,multi_parcel
        4,60000,multi_parcel
        5,30000,multi_parcel
        7,20000,too_small
        8,10001,

  - name: a_price_far_under_the_floor_or_the_cell_is_a_part_interest
    model: int_commercial__lots
    description: >
      The cell's price is 800. A sale at 75 is under a fifth of it, and one at 15 under $20. The lot sold in March has
      two buildings.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,metro_group,property_id,sale_date,period_end,sale_price,property_type,building_sqft
          1,m,a,2024-01-05,2024-01-31,800,t,1
          2,m,b,2024-01-05,2024-01-31,15,t,1
          3,m,c,2024-02-05,2024-02-29,75,t,1
          4,m,d,2024-03-05,2024-03-31,2400,t,1
          5,m,d,2024-03-05,2024-03-31,2400,t,2
      - input: ref('int_commercial__duplicates')
        rows: []
      - input: ref('stg_decisions')
        rows: []
      - input: ref('stg_frozen_indexes')
        rows: []
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          min_sqft,min_price_per_sqft,part_interest_share,thin_sales
          0,20,0.2,1
    expect:
      format: csv
      rows: |
        row_id,deal_sqft,reason
        1,1,
        2,1,low_price
        3,1,low_price
        4,3,
        5,3,
  - name: commercial_a_part_interest_is_judged_by_the_year_before
    model: int_commercial__lots
    description: >
      February's sales at 5 a square foot are under a tenth of January's 100, however many of them there are. A year
      after those, nothing is usual.
    given:
      - input: ref('int_commercial__sales')
        format: csv
        rows: |
          row_id,metro_group,sector,property_type,property_id,sale_date,period_end,sale_price,building_sqft
          1,g,office,t,a,2024-01-31,2024-01-31,1000,10
          2,g,office,t,b,2024-02-29,2024-02-29,50,10
          3,g,office,t,c,2024-02-29,2024-02-29,50,10
          4,g,office,t,d,2025-03-31,2025-03-31,1,10
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          min_sqft,min_price_per_sqft,part_interest_share,thin_sales
          1,0,0.1,1
      - input: ref('stg_decisions')
        rows: []
      - input: ref('int_commercial__duplicates')
        rows: []
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,reason
        1,
        2,low_price
        3,low_price
        4,
