models:
  - name: int_home__bottom_share
    description: >
      One row for each market and sale, with its category of home. Of the n sales in a period and category, the cheapest
      floor(0.03 n) are flagged. (Methodology step 3, rule 7.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: is_bottom_share, description: '{{ doc("is_bottom_share") }}'}

unit_tests:
  - name: home_bottom_share_rounds_down
    model: int_home__bottom_share
    description: >
      With a share of 0.4, floor(0.4 x 3) = 1 condo goes, and floor(0.4 x 2) = 0 co-ops.
    given:
      - input: ref('int_home__market_sales')
        format: csv
        rows: |
          market_id,row_id,property_type,sale_price
          m,1,condo,30
          m,2,condo,10
          m,3,condo,20
          m,4,coop,1
          m,5,coop,2
      - input: ref('int_home__new_construction')
        rows: []
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,bottom_share
          m,1,0.4
    expect:
      format: csv
      rows: |
        row_id,is_bottom_share
        1,false
        2,true
        3,false
        4,false
        5,false
