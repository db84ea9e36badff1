models:
  - name: int_funds__member_states
    description: >
      One row for each fund and quarter, saying whether it is in the all-funds series and why. Size and history are
      tested only on entry. A fund that breaks a rule for three consecutive quarters is removed, unless a decision
      reprieves it, and only a decision readmits it. The query is recursive, as each quarter starts from the previous
      one.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: outcome, description: '{{ doc("outcome") }}'}
      - {name: breach_quarters, description: '{{ doc("breach_quarters") }}'}
      - {name: is_outsider, description: '{{ doc("is_outsider") }}'}
unit_tests:
  - name: funds_a_member_is_out_after_its_quarters_of_grace
    model: int_funds__member_states
    description: >
      With two quarters of grace. A breaches in quarters 2 and 4, and does not report the 3rd. Passing again does not
      bring it back, and a decision does.
    given:
      - input: ref('int_funds__standing')
        format: csv
        rows: |
          fund_id,step,gav,has_report,breaches,action,was_published_without
          A,1,200,true,,,false
          A,2,200,true,x,,false
          A,3,,false,,,false
          A,4,200,true,x,,false
          A,5,200,true,,,false
          A,6,200,true,,,false
          A,7,200,true,,readmit_fund,false
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          entry_gav,entry_percentile,grace_quarters
          150,0.1,2
    expect:
      format: csv
      rows: |
        step,outcome,breach_quarters
        1,member,0
        2,member,1
        3,member,1
        4,member,2
        5,excluded_for_breach,0
        6,excluded_for_breach,0
        7,member,0
  - name: funds_the_entry_size_falls_to_the_members_percentile
    model: int_funds__member_states
    description: >
      A and B shrink to 100 and 200, whose tenth percentile is 110. C is over that, and D is not.
    given:
      - input: ref('int_funds__standing')
        format: csv
        rows: |
          fund_id,step,gav,has_report,was_published_without
          A,1,200,true,false
          B,1,200,true,false
          C,1,150,true,false
          D,1,110,true,false
          A,2,100,true,false
          B,2,200,true,false
          C,2,111,true,false
          D,2,110,true,false
          C,3,111,true,false
          D,3,110,true,false
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          entry_gav,entry_percentile,grace_quarters
          150,0.1,3
    expect:
      format: csv
      rows: |
        fund_id,step,outcome
        A,1,member
        B,1,member
        C,1,too_small
        D,1,too_small
        A,2,member
        B,2,member
        C,2,too_small
        D,2,too_small
        C,3,member
        D,3,too_small
