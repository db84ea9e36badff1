models:
  - name: int_reit__adjusted_weights
    description: >
      One row for each rebalance and company, with its weight. In a sector of N companies the initial weight w is (1 -
      leverage) / N, capped at 2 / N. With A the change in its enterprise value per unit of property, the weight is (w +
      A / N x sum of w) / (1 + mean A). A negative weight becomes 0, and the sum is kept. Weights are not scaled up to
      1, as that would put the leverage back.

    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: components, description: '{{ doc("components") }}'}
      - {name: initial_weight, description: '{{ doc("initial_weight") }}'}
      - {name: adjustment, description: '{{ doc("adjustment") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
unit_tests:
  - name: reit_adjusted_weights_keep_their_sum
    model: int_reit__adjusted_weights
    description: >
      Each starts at 0.25. In office the A sum to 0, and move 0.5/2 x 0.5 = 0.125. In retail the mean A is 1, so
      (0.25 + 0.5)/2 and 0.25/2. In hospitality 0.0625 - 0.75/2 x 0.5 is negative, so the other takes all 0.5.
    given:
      - input: ref('int_reit__parameters')
        rows: [{max_weight_multiple: 2}]
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,sector,security_id,leverage
          2024-01-19,office,a,0.5
          2024-01-19,office,b,0.5
          2024-01-19,retail,c,0.5
          2024-01-19,retail,d,0.5
          2024-01-19,hospitality,e,0.875
          2024-01-19,hospitality,f,0.125
      - input: ref('int_reit__unit_value_changes')
        format: csv
        rows: |
          date,security_id,adjustment
          2024-01-19,a,0.5
          2024-01-19,b,-0.5
          2024-01-19,c,2
          2024-01-19,d,0
          2024-01-19,e,-0.75
          2024-01-19,f,0.75
    expect:
      format: csv
      rows: |
        security_id,weight
        a,0.375
        b,0.125
        c,0.375
        d,0.125
        e,0
        f,0.5
  - name: a_company_that_is_nearly_all_cash_is_capped
    model: int_reit__adjusted_weights
    description: >
      Company a would weigh 10 / 2, and is capped at 2 / 2.
    given:
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          max_weight_multiple
          2
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,sector,security_id,leverage
          2024-01-19,office,a,-9
          2024-01-19,office,b,0.5
      - input: ref('int_reit__unit_value_changes')
        format: csv
        rows: |
          date,security_id,adjustment
          2024-01-19,a,0
          2024-01-19,b,0
    expect:
      format: csv
      rows: |
        security_id,weight
        a,1
        b,0.25
