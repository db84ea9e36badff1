models:
  - name: int_daily__odd_actions
    description: >
      One row for each security and day whose dividend, split or other corporate action looks wrong. It may repeat one
      of a few days before, be large and yet not show in the price, or be a dividend many times the previous one. The
      day is held back from publication if an index holds the security.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: worth, description: '{{ doc("worth") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
unit_tests:
  - name: an_action_is_odd_if_it_repeats_or_the_close_does_not_show_it
    model: int_daily__odd_actions
    description: >
      A's dividend comes again, as a special one. B splits in two, and its close does not fall. C splits in two, and
      its close halves.
    given:
      - input: ref('stg_parameters')
        format: csv
        rows: |
          gate_min_action,repeat_days,edition_nearby_days,same_amount_tolerance,gate_dividend_ratio
          0.15,4,14,0.05,50
      - input: ref('int_daily__events')
        format: csv
        rows: |
          row_id,security_id,date,action,amount,ratio,is_declared
          1,A,2024-01-02,dividend,1,,false
          2,A,2024-01-03,special_dividend,1,,true
          3,B,2024-01-03,split,,2,true
          4,C,2024-01-03,split,,2,true
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,last_close,split_ratio,dividend,special_dividend,rights_ratio,spun_off_value,total_return
          A,2024-01-02,50,51,1,1,0,0,0,0
          A,2024-01-03,50,50,1,1,0,0,0,0.02
          B,2024-01-03,50,25,2,0,0,0,0,1
          C,2024-01-03,25,25,2,0,0,0,0,0
    expect:
      format: csv
      rows: |
        security_id,date,check_name,row_id
        A,2024-01-03,action_twice,2
        B,2024-01-03,action_not_shown,3
