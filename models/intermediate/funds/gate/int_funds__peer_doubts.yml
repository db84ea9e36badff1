models:
  - name: int_funds__peer_doubts
    description: >
      One row for each member fund and quarter whose return is far from the median of the members. The allowed gap grows
      with the size of that median, as debt spreads funds' returns apart in a crash.

    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: message, description: '{{ doc("message") }}'}
unit_tests:
  - name: a_crash_leaves_more_room_between_funds
    model: int_funds__peer_doubts
    description: >
      C is 13 points from a median of 2%, where 10 are allowed. In the crash it is 13 from -12%, where 20 are.
    given:
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          min_funds,gate_peer_gap
          3,0.08
      - input: ref('int_funds__quarter_totals')
        format: csv
        rows: |
          fund_id,period_end,net_return
          A,2024-03-31,0.02
          B,2024-03-31,0.02
          C,2024-03-31,0.15
          A,2024-06-30,-0.12
          B,2024-06-30,-0.12
          C,2024-06-30,-0.25
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          fund_id,period_end,is_member
          A,2024-03-31,true
          B,2024-03-31,true
          C,2024-03-31,true
          A,2024-06-30,true
          B,2024-06-30,true
          C,2024-06-30,true
    expect:
      format: csv
      rows: |
        fund_id,period_end
        C,2024-03-31
