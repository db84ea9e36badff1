models:
  - name: int_commercial__deal_effects
    description: >
      One row for each index, month and sale in that month's three-month window. It gives how far the sale moves the
      index, compared with a sale at the previous price for its place and type.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: deal_id, description: '{{ doc("deal_id") }}'}
      - {name: price_per_sqft, description: '{{ doc("price_per_sqft") }}'}
      - {name: effect, description: '{{ doc("commercial__effect") }}'}
unit_tests:
  - name: commercial_a_sale_moves_the_index_by_its_weight
    model: int_commercial__deal_effects
    description: >
      Each of two sales has a quarter of a cell that is half padding. The cell was worth 100 of the index's 200, and
      the sales value it at 180 and 60.
    given:
      - input: ref('int_commercial__cell_values')
        format: csv
        rows: |
          index_id,period_end,metro_group,property_type,carried_share,sale_count,quantity_sqft,last_market_value
          i,2024-01-31,g,a,0.5,2,10,100
          i,2024-01-31,g,b,1,0,10,100
      - input: ref('int_commercial__window_sales')
        format: csv
        rows: |
          deal_id,period_end,metro_group,property_type,price_per_sqft,is_outlier
          1,2024-01-31,g,a,18,false
          2,2024-01-31,g,a,6,false
          3,2024-01-31,g,a,99,true
    expect:
      format: csv
      rows: |
        deal_id,effect
        1,0.1
        2,-0.05
