models:
  - name: int_alt_income__lists
    description: >
      One row for each selection day and candidate security, including those in the REIT basket. It says whether the
      security is selected, and gives its place in the queue of replacements for members that leave.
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
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
unit_tests:
  - name: alt_income_takes_every_priced_name_in_the_basket
    model: int_alt_income__lists
    description: >
      R and S are in the basket, and S has no price. T's selection day is before the index's first.
    given:
      - input: ref('int_alt_income__selections')
        format: csv
        rows: |
          selection_date,peer_group,security_id,is_selected,outcome
          2024-01-05,g,A,true,selected
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,peer_group,sleeve,security_id,bar
          2024-01-05,g,s,A,
          2024-01-05,reit,reit,R,
          2024-01-05,reit,reit,S,no_price
          2024-01-02,reit,reit,T,
      - input: ref('int_alt_income__selection_days')
        format: csv
        rows: |
          selection_date
          2024-01-05
    expect:
      format: csv
      rows: |
        security_id,sleeve,is_selected,outcome
        A,s,true,selected
        R,reit,true,in_reit_basket
        S,reit,false,no_price
