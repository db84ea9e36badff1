models:
  - name: int_alt_income__schedule
    description: >
      One row for each day on which the index may rebalance or checks its weights. A quarter's last three trading days
      move the weights a third, a half and then all of the remaining way to target. The check comes five trading days
      before the quarter's last. September has no check, and always moves to the selection of its third-last Friday.

    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: is_reconstitution, description: '{{ doc("is_reconstitution") }}'}
      - {name: is_check, description: '{{ doc("is_check") }}'}
      - {name: move, description: '{{ doc("move") }}'}
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
unit_tests:
  - name: alt_income_roll_and_check_days
    model: int_alt_income__schedule
    description: >
      December 2019's last three closes move 1/3, 1/2 and 1, and the check is five trading days before the last.
      September 2019's third-last Friday is the 13th.
    given:
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date
          2019-09-13
          2019-09-26
          2019-09-27
          2019-09-30
          2019-12-20
          2019-12-23
          2019-12-24
          2019-12-26
          2019-12-27
          2019-12-30
          2019-12-31
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          roll_days,drift_check_days
          3,5
    expect:
      format: csv
      rows: |
        date,move,is_check,selection_date
        2019-09-26,0.3333333333333333,false,2019-09-13
        2019-09-27,0.5,false,2019-09-13
        2019-09-30,1,false,2019-09-13
        2019-12-23,0,true,
        2019-12-27,0.3333333333333333,false,
        2019-12-30,0.5,false,
        2019-12-31,1,false,
