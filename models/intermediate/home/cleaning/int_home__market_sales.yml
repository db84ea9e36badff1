models:
  - name: int_home__market_sales
    description: >
      One row for each market and each sale in its areas, after unusable rows, repeats, bundles and suspect prices are
      removed. A sale is flagged if it falls before the market's start or after the end of its data.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: new_construction_years, description: Replaces the parameter of that name in this market.}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: sale_date, description: '{{ doc("sale_date") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: year_built, description: The year of construction. 0 means unknown.}
      - {name: is_new, description: '{{ doc("is_new") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
unit_tests:
  - name: home_a_sale_goes_to_its_markets_period
    model: int_home__market_sales
    description: >
      A quarterly market with data in the second quarter alone. Sale 4 is suspect.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,period_end
          1,a,2024-03-31
          2,a,2024-04-30
          3,a,2024-07-31
          4,a,2024-05-31
      - input: ref('int_home__suspect_prices')
        format: csv
        rows: |
          row_id
          4
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code,months_a_period
          m,a,3
      - input: ref('int_home__data_spans')
        format: csv
        rows: |
          market_id,data_from,data_to
          m,2024-06-30,2024-06-30
    expect:
      format: csv
      rows: |
        row_id,period_end,reason
        1,2024-03-31,before_start
        2,2024-06-30,
        3,2024-09-30,disrupted_month
