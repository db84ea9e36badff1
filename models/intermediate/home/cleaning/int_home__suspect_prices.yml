models:
  - name: int_home__suspect_prices
    description: >
      One row for each sale that is set aside because its price is over ten times above or below the period's median for
      its area and type, or because a decision excludes it. A sale that a decision confirms is never suspect.
      (Methodology step 2, rule 5.)
    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}

unit_tests:
  - name: home_a_tenth_to_ten_times_the_median
    model: int_home__suspect_prices
    description: >
      The median is 100, so 10 and 1,000 stay, 9 and 1,001 go, and the confirmed 5,000 stays.
    given:
      - input: ref('int_home__single_sales')
        format: csv
        rows: |
          row_id,area_code,period_end,property_type,sale_price,action
          1,1,2024-01-31,condo,9,
          2,1,2024-01-31,condo,10,
          3,1,2024-01-31,condo,100,
          4,1,2024-01-31,condo,100,
          5,1,2024-01-31,condo,1000,
          6,1,2024-01-31,condo,1001,
          7,1,2024-01-31,condo,5000,confirm_sale
          8,1,2024-01-31,condo,100,exclude_sale
      - input: ref('int_home__areas')
        format: csv
        rows: |
          area_code,months_a_period,suspect_ratio
          1,1,10
    expect:
      format: csv
      rows: |
        row_id,reason
        1,suspect_price
        6,suspect_price
        8,excluded_by_decision
