models:
  - name: int_home__outlier_fences
    description: >
      One row for each market, period and category of home, with the prices outside which a sale is an outlier. Each
      period's limits stand 1.5 interquartile ranges outside its quartiles, and are then averaged over the last 12
      months. (Methodology step 3, rule 8.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: lower_fence, description: '{{ doc("lower_fence") }}'}
      - {name: upper_fence, description: '{{ doc("upper_fence") }}'}

unit_tests:
  - name: home_fences_average_twelve_months
    model: int_home__outlier_fences
    description: >
      Prices 100 and 200 have quartiles 125 and 175, so fences 50 and 250. December's own are 300 and 300. The next
      January no longer sees the first.
    given:
      - input: ref('int_home__bottom_share')
        format: csv
        rows: |
          market_id,category,period_end,sale_price,is_bottom_share
          m,condo,2023-01-31,1,true
          m,condo,2023-01-31,100,false
          m,condo,2023-01-31,200,false
          m,condo,2023-12-31,300,false
          m,condo,2024-01-31,400,false
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,fence_scope,fence_iqr_multiple,fence_months
          m,1,category,1.5,12
    expect:
      format: csv
      rows: |
        period_end,lower_fence,upper_fence
        2023-01-31,50,250
        2023-12-31,175,275
        2024-01-31,350,350
