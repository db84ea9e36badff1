models:
  - name: int_home__single_sales
    description: >
      One row for each sale of one dwelling that is left after unusable rows, nominal prices, repeats and bundled sales
      are removed. The row carries any decision about the sale.
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: sale_date, description: '{{ doc("sale_date") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: sale_price, description: '{{ doc("sale_price") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: year_built, description: The year of construction. 0 means unknown.}
      - {name: is_new, description: '{{ doc("is_new") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
unit_tests:
  - name: home_the_latest_decision_about_a_sale_stands
    model: int_home__single_sales
    description: >
      Sale 1 was excluded and then confirmed. Sale 2 is the same home on another day. The rest are a repeat, a bundle
      and a gift.
    given:
      - input: ref('int_home__bulk_sales')
        rows: []
      - input: ref('int_home__block_addresses')
        rows: []
      - input: ref('int_home__sales')
        format: csv
        rows: |
          row_id,area_code,sale_name,sale_date,reason
          1,A,p,2024-01-02,
          2,A,p,2024-01-03,
          3,A,r,2024-01-02,
          4,A,s,2024-01-02,
          5,A,t,2024-01-02,nominal_price
      - input: ref('int_home__duplicates')
        format: csv
        rows: |
          row_id
          3
      - input: ref('int_home__multi_parcel_sales')
        format: csv
        rows: |
          row_id
          4
      - input: ref('stg_decisions')
        format: csv
        rows: |
          decision_id,decided_on,family,action,subject
          x,2024-01-10,home,exclude_sale,home:a:p:2024-01-02
          w,2024-01-11,home,confirm_sale,home:a:p:2024-01-02
    expect:
      format: csv
      rows: |
        row_id,action
        1,confirm_sale
        2,
