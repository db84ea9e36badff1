models:
  - name: int_alt_income__members
    description: >
      One row for each member of the index on each day when holdings may change, and on the day before each exit. A
      selection applies from the first day of its rebalance. A member that leaves is replaced by the next security in
      that selection's queue.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: peer_group, description: '{{ doc("peer_group") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: priority, description: '{{ doc("priority") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: exit_date, description: '{{ doc("exit_date") }}'}
      - {name: is_replaced, description: '{{ doc("is_replaced") }}'}
      - {name: is_in_force, description: '{{ doc("is_in_force") }}'}
unit_tests:
  - name: alt_income_a_seat_passes_on_unless_its_holder_merges
    model: int_alt_income__members
    description: >
      There are two seats. A is delisted on the 5th, and C takes its seat. B merges on the 9th, so D never comes in.
    given:
      - input: ref('int_alt_income__lists')
        format: csv
        rows: |
          selection_date,peer_group,security_id,priority,is_selected,exit_date,is_replaced
          2024-01-01,g,A,1,true,2024-01-05,true
          2024-01-01,g,B,2,true,2024-01-09,false
          2024-01-01,g,C,3,false,,
          2024-01-01,g,D,4,false,,
      - input: ref('int_alt_income__schedule')
        format: csv
        rows: |
          selection_date,date
          2024-01-01,2024-01-02
      - input: ref('int_alt_income__sleeve_weights')
        format: csv
        rows: |
          selection_date
          2024-01-01
    expect:
      format: csv
      rows: |
        date,security_id
        2024-01-02,A
        2024-01-02,B
        2024-01-04,A
        2024-01-04,B
        2024-01-05,B
        2024-01-05,C
        2024-01-08,B
        2024-01-08,C
        2024-01-09,C
