models:
  - name: int_home__quality_mix
    description: >
      One row for each market, yearly fit of the constant-quality index and period on which the fit is made. It gives
      how far the mix of neighborhoods and categories sold moved the period's median log price. Without this correction,
      neighborhoods that sold when the median was high would look too cheap.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: run_months, description: '{{ doc("run_months") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: mix_effect, description: '{{ doc("mix_effect") }}'}
unit_tests:
  - name: home_the_mix_moves_a_months_median
    model: int_home__quality_mix
    description: >
      B is dearer than A by 2. In month 2 most sales are in B, so its median is higher by 2.
    given:
      - input: ref('int_home__quality_sales')
        format: csv
        rows: |
          market_id,month_number,neighborhood,category,relative_price
          m,1,A,c,0
          m,1,A,c,0
          m,1,B,c,2
          m,2,A,c,-2
          m,2,B,c,0
          m,2,B,c,0
          m,3,A,c,0
          m,3,A,c,0
          m,3,B,c,2
          m,4,A,c,0
          m,4,A,c,0
          m,4,B,c,2
      - input: ref('int_home__quality_fits')
        format: csv
        rows: |
          market_id,run_months,window_from
          m,4,1
    expect:
      format: csv
      rows: |
        month_number,mix_effect
        1,0
        2,2
        3,0
        4,0
