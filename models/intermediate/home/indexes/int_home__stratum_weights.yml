models:
  - name: int_home__stratum_weights
    description: >
      One row for each market, stratum (a category and price tier) and period, with its price and its weight in the
      composite index. The weight is a third of the category's share of the last 12 months' sales. A stratum with no
      median price keeps its previous one. (Methodology step 8.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: price, description: '{{ doc("price") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}

unit_tests:
  - name: home_weight_is_a_third_of_the_category_share
    model: int_home__stratum_weights
    description: >
      Condos have 3 of 4 sales, and then 3 of 8. With no median in February they keep January's.
    given:
      - input: ref('int_home__adjusted_medians')
        format: csv
        rows: |
          series_id,market_id,category,tier,period_end,month_number,sale_count,adjusted_median
          a,m,condo,all,2024-01-31,1,3,
          a,m,condo,all,2024-02-29,2,0,
          b,m,coop,all,2024-01-31,1,1,
          b,m,coop,all,2024-02-29,2,4,
          c,m,condo,low,2024-01-31,1,1,70
          c,m,condo,low,2024-02-29,2,0,
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,weight_months
          m,1,12
    expect:
      format: csv
      rows: |
        period_end,price,weight
        2024-01-31,70,0.25
        2024-02-29,70,0.125
