models:
  - name: int_commercial__weight_dates
    description: >
      One row for each December in which the type weights and the stock of floor area are reset. These are the base
      month, every fifth December after it, and the December of each year that has a stock figure.
    columns:
      - {name: weight_date, description: '{{ doc("weight_date") }}'}
      - {name: is_regular, description: '{{ doc("is_regular") }}'}
unit_tests:
  - name: commercial_weights_reset_every_fifth_december_and_with_new_stock
    model: int_commercial__weight_dates
    description: >
      The base is 2010, and there is a stock figure for 2012. That for 2013 is set aside.
    given:
      - input: ref('int_commercial__months')
        format: csv
        rows: |
          period_end,base_period
          2005-12-31,2010-12-31
          2010-12-31,2010-12-31
          2012-12-31,2010-12-31
          2013-12-31,2010-12-31
          2015-11-30,2010-12-31
          2015-12-31,2010-12-31
      - input: ref('stg_commercial_stock')
        format: csv
        rows: |
          reference_year,reason
          2012,
          2013,superseded
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          reset_years
          5
    expect:
      format: csv
      rows: |
        weight_date,is_regular
        2010-12-31,true
        2012-12-31,false
        2015-12-31,true
