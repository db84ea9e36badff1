models:
  - name: int_reit__levels
    description: >
      One row for each portfolio, variant and day, with its level: shares times closes, over a divisor that keeps
      actions from moving it. A suspended security counts as priced. It holds both the estimate and the published
      holdings carried forward.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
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
  - name: reit_a_payout_moves_the_divisor_and_not_the_level
    model: int_reit__levels
    description: >
      On the 3rd a tenth is paid out, and the rest rises from 0.9 to 0.99. On the 4th the only company has no close,
      so the day is provisional.
    given:
      - input: ref('int_reit__published_holdings')
        rows: []
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,sleeve,row_id,last_value,opening_value,closing_value,is_carried_by_rule,is_standing
          p,price,2024-01-03,s,1,0.5,0.4,0.49,false,false
          p,price,2024-01-03,debt,,0.5,0.5,0.5,false,false
          p,price,2024-01-04,s,,0.49,0.49,0.49,false,false
          p,price,2024-01-04,debt,,0.5,0.5,0.5,false,false
      - input: ref('int_reit__books')
        format: csv
        rows: |
          portfolio,variant,date,step,security_id,sleeve,is_standing
          p,price,2024-01-02,1,A,s,false
      - input: ref('int_reit__bases')
        format: csv
        rows: |
          portfolio,base_value
          p,200
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          min_priced_share,gate_wait_days
          0.9,3
    expect:
      format: csv
      rows: |
        date,level,divisor,priced_share,is_provisional
        2024-01-02,200,1,1,false
        2024-01-03,220,0.9,1,false
        2024-01-04,220,0.9,0,true
  - name: reit_new_levels_go_on_from_the_published_level_and_divisor
    model: int_reit__levels
    description: >
      From 200 and 0.5, a fifth is paid out and the rest rises from 0.8 to 1.
    given:
      - input: ref('int_reit__bases')
        rows: []
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,variant,date,level,divisor
          i,p,price,2024-01-02,200,0.5
      - input: ref('int_reit__books')
        format: csv
        rows: |
          portfolio,variant,date,step,security_id,sleeve,is_standing
          i,price,2024-01-02,1,A,s,true
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,sleeve,row_id,last_value,opening_value,closing_value,is_standing
          i,price,2024-01-03,s,1,1,0.8,1,true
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
