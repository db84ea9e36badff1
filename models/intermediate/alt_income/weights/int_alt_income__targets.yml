models:
  - name: int_alt_income__targets
    description: >
      One row for each member security on each day of a rebalance or a check of weights. Its target weight is an equal
      share of the weight of its sleeve (asset group). A sleeve with no members left passes its weight to the others.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: target_weight, description: '{{ doc("target_weight") }}'}
unit_tests:
  - name: alt_income_members_share_their_sleeve_equally
    model: int_alt_income__targets
    description: >
      Sleeve c has no members left, so a's 0.4 and b's 0.1 are scaled to add up to 1.
    given:
      - input: ref('int_alt_income__members')
        format: csv
        rows: |
          selection_date,date,security_id,sleeve,is_in_force
          2024-01-01,2024-01-02,A,a,true
          2024-01-01,2024-01-02,B,a,true
          2024-01-01,2024-01-02,C,b,true
          2024-01-01,2024-01-02,Z,b,false
          2024-01-01,2024-01-03,A,a,true
      - input: ref('int_alt_income__schedule')
        format: csv
        rows: |
          date
          2024-01-02
      - input: ref('int_alt_income__sleeve_weights')
        format: csv
        rows: |
          selection_date,sleeve,target_weight
          2024-01-01,a,0.4
          2024-01-01,b,0.1
          2024-01-01,c,0.5
    expect:
      format: csv
      rows: |
        security_id,target_weight
        A,0.4
        B,0.4
        C,0.2
