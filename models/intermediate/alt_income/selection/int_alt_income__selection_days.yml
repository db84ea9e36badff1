models:
  - name: int_alt_income__selection_days
    description: >
      One row for each yearly selection day since the index began. The first needs enough sleeves (asset groups) for
      none to exceed the cap on weight, and 12 months of prices for the REIT basket if one is supplied. The first
      release fixes that start.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: step, description: '{{ doc("step") }}'}
unit_tests:
  - name: alt_income_waits_for_enough_sleeves
    model: int_alt_income__selection_days
    description: >
      With a cap of a half it needs two. One is barred in 2021. Once started it goes on.
    given:
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,sleeve,bar
          2021-09-10,a,
          2021-09-10,b,no_price
          2022-09-16,a,
          2022-09-16,b,
          2023-09-15,a,
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          sleeve_cap
          0.5
      - input: ref('stg_reit_basket')
        rows: []
      - input: ref('stg_frozen_indexes')
        rows: []
    expect:
      format: csv
      rows: |
        selection_date,step
        2022-09-16,1
        2023-09-15,2
  - name: alt_income_a_published_start_stands
    model: int_alt_income__selection_days
    description: >
      Late data give 2021 enough sleeves, but the index was published from 2022.
    given:
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,sleeve
          2021-09-10,a
          2021-09-10,b
          2022-09-16,a
          2023-09-15,a
      - input: ref('stg_frozen_indexes')
        format: csv
        rows: |
          family,base_period
          alt_income,2022-09-30
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          sleeve_cap
          0.5
      - input: ref('stg_reit_basket')
        rows: []
    expect:
      format: csv
      rows: |
        selection_date,step
        2022-09-16,1
        2023-09-15,2
