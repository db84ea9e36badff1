models:
  - name: int_home__tiered_sales
    description: >
      One row for each market and sale that the indexes use, with its price tiers. Each period's sales are ranked by
      price and cut into equal thirds, once across the market and once within each category. A group of fewer than three
      sales has no tiers. (Methodology step 4.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: market_tier, description: '{{ doc("market_tier") }}'}
      - {name: category_tier, description: '{{ doc("category_tier") }}'}

unit_tests:
  - name: home_tiers_are_thirds_by_rank
    model: int_home__tiered_sales
    description: >
      Of five, floor(3k/5) gives 0, 0, 1, 1, 2. The two co-ops are too few for tiers of their own.
    given:
      - input: ref('int_home__screened_sales')
        format: csv
        rows: |
          market_id,period_end,row_id,category,sale_price
          m,2024-01-31,1,coop,10
          m,2024-01-31,2,condo,20
          m,2024-01-31,3,condo,20
          m,2024-01-31,4,coop,40
          m,2024-01-31,5,condo,50
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,period_end,is_disrupted
          m,2024-01-31,false
    expect:
      format: csv
      rows: |
        row_id,market_tier,category_tier
        1,low,
        2,low,low
        3,middle,middle
        4,middle,
        5,high,high
