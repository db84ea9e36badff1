models:
  - name: int_reit__standing_levels
    description: >
      The level and divisor that the published holdings give at each later close.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: priced_share, description: '{{ doc("priced_share") }}'}
      - {name: catch_up, description: '{{ doc("catch_up") }}'}
      - {name: level, description: '{{ doc("level") }}'}
      - {name: divisor, description: '{{ doc("divisor") }}'}
      - {name: divisor_ratio, description: '{{ doc("divisor_ratio") }}'}
      - {name: is_provisional, description: '{{ doc("is_provisional") }}'}
unit_tests:
  - name: reit_new_levels_go_on_from_the_published_level_and_divisor
    model: int_reit__standing_levels
    description: >
      From 200 and 0.5, a fifth is paid out and the rest rises from 0.8 to 1.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,variant,date,level,divisor
          i,p,price,2024-01-02,200,0.5
      - input: ref('int_reit__standing_books')
        format: csv
        rows: |
          portfolio,variant,date,step,security_id,sleeve
          i,price,2024-01-02,1,A,s
      - input: ref('int_reit__standing_positions')
        format: csv
        rows: |
          portfolio,variant,date,sleeve,row_id,last_value,opening_value,closing_value
          i,price,2024-01-03,s,1,1,0.8,1
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          min_priced_share
          0.9
    expect:
      format: csv
      rows: |
        date,level,divisor
        2024-01-02,200,0.5
        2024-01-03,250,0.4
