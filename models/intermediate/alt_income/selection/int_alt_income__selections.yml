models:
  - name: int_alt_income__selections
    description: >
      One row for each selection day and candidate security outside the REIT basket, with why it is in or out.
      Securities are shortlisted by high yield and then chosen by low volatility. Current members face looser limits,
      and a closed-end fund stays unless its replacement yields a percentage point more. The query is recursive, as each
      year starts from the previous year's members.

    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: peer_group, description: '{{ doc("peer_group") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: exit_date, description: '{{ doc("exit_date") }}'}
      - {name: is_replaced, description: '{{ doc("is_replaced") }}'}
      - {name: is_member, description: '{{ doc("is_member") }}'}
      - {name: yield_rank, description: '{{ doc("yield_rank") }}'}
      - {name: volatility_rank, description: '{{ doc("volatility_rank") }}'}
      - {name: is_selected, description: '{{ doc("is_selected") }}'}
      - {name: priority, description: '{{ doc("priority") }}'}
      - {name: outcome, description: '{{ doc("outcome") }}'}
unit_tests:
  - name: alt_income_buffers_and_member_thresholds
    model: int_alt_income__selections
    description: >
      One seat: the calmest of the top two by yield, with a buffer of the calmest two of the top three. In group y
      the member has slipped to third by yield, in v to second by volatility, and both stay. In x it is off the
      buffer list. In t it meets only the members' threshold.
    given:
      - input: ref('int_alt_income__lapses')
        rows: []
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,peer_group,sleeve,security_id,dividend_yield,volatility,newcomer_bar
          2019-09-13,y,s,y1,0.09,0.1,
          2019-09-13,v,s,v1,0.09,0.1,
          2019-09-13,x,s,x1,0.09,0.1,
          2019-09-13,t,s,t1,0.09,0.1,
          2020-09-11,y,s,y1,0.05,0.2,
          2020-09-11,y,s,y2,0.09,0.1,
          2020-09-11,y,s,y3,0.08,0.3,
          2020-09-11,v,s,v1,0.09,0.2,
          2020-09-11,v,s,v2,0.08,0.1,
          2020-09-11,x,s,x1,0.09,0.3,
          2020-09-11,x,s,x2,0.08,0.1,
          2020-09-11,x,s,x3,0.07,0.2,
          2020-09-11,t,s,t1,0.05,0.2,too_small
          2020-09-11,t,s,t2,0.09,0.1,too_small
      - input: ref('int_alt_income__selection_days')
        format: csv
        rows: |
          selection_date,step
          2019-09-13,1
          2020-09-11,2
      - input: ref('alt_income_classes')
        format: csv
        rows: |
          peer_group,by_yield,by_volatility,buffer_by_yield,buffer_by_volatility,has_yield_gap_rule
          y,2,1,3,2,false
          v,2,1,3,2,false
          x,2,1,3,2,false
          t,2,1,3,2,false
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          replacement_yield_gap
          0.01
    expect:
      format: csv
      rows: |
        security_id,is_selected,outcome
        y1,true,ranked_in
        v1,true,ranked_in
        x1,true,ranked_in
        t1,true,ranked_in
        y1,true,kept_by_buffer
        y2,false,displaced_by_buffer
        y3,false,volatility_too_high
        v1,true,kept_by_buffer
        v2,false,displaced_by_buffer
        x1,false,volatility_too_high
        x2,true,ranked_in
        x3,false,yield_too_low
        t1,true,ranked_in
        t2,false,too_small
  - name: alt_income_one_point_rule
    model: int_alt_income__selections
    description: >
      Both members would be dropped. The 5% leaver is paired with the 7% entrant, and goes. The 5.5% leaver is
      paired with 6.4%, and stays. In group e the gap is exactly a point, so the member goes.
    given:
      - input: ref('int_alt_income__lapses')
        rows: []
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,peer_group,sleeve,security_id,dividend_yield,volatility
          2019-09-13,c,s,a,0.09,0.1
          2019-09-13,c,s,b,0.09,0.2
          2019-09-13,e,s,f,0.09,0.2
          2020-09-11,c,s,a,0.05,0.3
          2020-09-11,c,s,b,0.055,0.4
          2020-09-11,c,s,c,0.07,0.1
          2020-09-11,c,s,d,0.064,0.2
          2020-09-11,e,s,f,0.05,0.2
          2020-09-11,e,s,g,0.06,0.1
      - input: ref('int_alt_income__selection_days')
        format: csv
        rows: |
          selection_date,step
          2019-09-13,1
          2020-09-11,2
      - input: ref('alt_income_classes')
        format: csv
        rows: |
          peer_group,by_yield,by_volatility,buffer_by_yield,buffer_by_volatility,has_yield_gap_rule
          c,4,2,4,2,true
          e,2,1,2,1,true
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          replacement_yield_gap
          0.01
    expect:
      format: csv
      rows: |
        security_id,is_selected,outcome
        a,true,ranked_in
        b,true,ranked_in
        f,true,ranked_in
        a,false,volatility_too_high
        b,true,kept_by_yield_gap_rule
        c,true,ranked_in
        d,false,blocked_by_yield_gap_rule
        f,false,volatility_too_high
        g,true,ranked_in
