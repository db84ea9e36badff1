models:
  - name: int_reit__levels
    description: >
      Index calculation. One row for each sector, variant and day: shares times closes, over a divisor that keeps
      actions from moving the level. A suspended security counts as priced.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_prices, description: '{{ doc("carried_prices") }}'}
      - {name: priced_share, description: '{{ doc("priced_share") }}'}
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
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,sleeve,row_id,last_value,opening_value,closing_value,is_carried_by_rule
          p,price,2024-01-03,s,1,0.5,0.4,0.49,false
          p,price,2024-01-03,debt,,0.5,0.5,0.5,false
          p,price,2024-01-04,s,,0.49,0.49,0.49,false
          p,price,2024-01-04,debt,,0.5,0.5,0.5,false
      - input: ref('int_reit__books')
        format: csv
        rows: |
          portfolio,variant,date,step,security_id,sleeve
          p,price,2024-01-02,1,A,s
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
