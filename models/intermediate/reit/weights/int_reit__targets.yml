models:
  - name: int_reit__targets
    description: >
      One row for each sector, rebalance and holding, with its target weight. The weight that the companies leave over
      goes to a holding named DEBT, whose value stays constant until the next rebalance. That removes the effect of the
      companies' borrowing.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: target_weight, description: '{{ doc("target_weight") }}'}
unit_tests:
  - name: reit_the_debt_leg_takes_the_rest
    model: int_reit__targets
    description: >
      A weighs 0.4, of which N, spun off, is 10 x 5 of its market cap of 200.
    given:
      - input: ref('int_reit__bases')
        format: csv
        rows: |
          portfolio,sector,base_period
          p,s,2024-01-02
      - input: ref('int_reit__schedule')
        format: csv
        rows: |
          date,has_data
          2024-01-01,true
          2024-01-02,true
      - input: ref('int_reit__adjusted_weights')
        format: csv
        rows: |
          date,sector,security_id,weight
          2024-01-02,s,A,0.4
          2024-01-02,s,B,0.25
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,security_id,original_shares,market_cap
          2024-01-02,A,10,200
      - input: ref('int_reit__spun_off_holdings')
        format: csv
        rows: |
          date,parent_id,security_id,spun_off_value
          2024-01-02,A,N,5
    expect:
      format: csv
      rows: |
        security_id,sleeve,target_weight
        A,s,0.3
        N,s,0.1
        B,s,0.25
        DEBT,debt,0.35
