models:
  - name: int_commercial__stock
    description: >
      One row for each reset of weights, metro group and sector, with its stock of floor area. The latest reported year
      applies, or the earliest if all are later. A five-yearly reset with no newer figure subtracts an allowance for
      demolition. With no stock feed, the stock is the distinct properties sold so far.

    columns:
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: stock_sqft, description: '{{ doc("stock_sqft") }}'}
      - {name: reference_year, description: The year that the figure describes.}
      - {name: stock_basis, description: '{{ doc("stock_basis") }}'}
unit_tests:
  - name: commercial_stock_ages_only_at_regular_resets
    model: int_commercial__stock
    description: >
      2001 borrows the 2004 figure. 2006 has no newer one, so it loses two years at 50%, which holds in 2008. 2011
      has a new figure.
    given:
      - input: ref('stg_commercial_stock')
        format: csv
        rows: |
          metro_group,sector,reference_year,stock_sqft
          m,office,2004,1000
          m,office,2011,2000
      - input: ref('int_commercial__weight_dates')
        format: csv
        rows: |
          weight_date,is_regular
          2001-12-31,true
          2004-12-31,false
          2006-12-31,true
          2008-12-31,false
          2011-12-31,true
      - input: ref('int_commercial__lots')
        rows: []
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          removal_rate
          0.5
    expect:
      format: csv
      rows: |
        weight_date,stock_sqft,stock_basis
        2001-12-31,1000,later_stock
        2004-12-31,1000,reported
        2006-12-31,250,reported
        2008-12-31,250,reported
        2011-12-31,2000,reported
