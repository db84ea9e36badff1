models:
  - name: int_funds__core_states
    description: >
      One row for each fund and quarter, saying whether it is in the core series and why. Only members of the all-funds
      series qualify. A fund that breaks a core rule for three consecutive quarters is removed, unless a decision
      reprieves it, and it rejoins when it passes again.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: outcome, description: '{{ doc("outcome") }}'}
      - {name: breach_quarters, description: '{{ doc("breach_quarters") }}'}
unit_tests:
  - name: funds_a_fund_rejoins_core_by_passing
    model: int_funds__core_states
    description: >
      With one quarter of grace. It fails, passes, breaches, is put out, passes again, and then leaves `all`.
    given:
      - input: ref('int_funds__standing')
        format: csv
        rows: |
          fund_id,step,has_report,has_core_data,core_breaches,is_reprieved
          A,1,true,true,ltv,false
          A,2,true,true,,false
          A,3,true,true,ltv,false
          A,4,true,true,,false
          A,5,true,true,,false
          A,6,true,true,,false
      - input: ref('int_funds__member_states')
        format: csv
        rows: |
          fund_id,step,outcome,is_outsider
          A,1,member,false
          A,2,member,false
          A,3,member,false
          A,4,member,false
          A,5,reprieved,false
          A,6,withdrawn,false
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          grace_quarters
          1
    expect:
      format: csv
      rows: |
        step,outcome,breach_quarters
        1,not_core,0
        2,member,0
        3,member,1
        4,excluded_for_breach,0
        5,member,0
        6,not_in_all,0
