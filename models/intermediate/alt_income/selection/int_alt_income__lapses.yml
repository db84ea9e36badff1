models:
  - name: int_alt_income__lapses
    description: >
      One row for each selection day and candidate security that had stopped trading when another of its peer group
      left. From that day it cannot be a replacement.

    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: lapsed_on, description: '{{ doc("lapsed_on") }}'}
unit_tests:
  - name: a_reserve_must_still_trade
    model: int_alt_income__lapses
    description: >
      When A leaves on the 15th, B last closed on the 14th and C on the 1st.
    given:
      - input: ref('int_alt_income__candidates')
        format: csv
        rows: |
          selection_date,peer_group,sleeve,security_id,exit_date
          2023-09-15,g,s,A,2023-11-15
          2023-09-15,g,s,B,
          2023-09-15,g,s,C,
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2023-11-15,true
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          replacement_price_days
          5
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date
          B,2023-11-14
          C,2023-11-01
    expect:
      format: csv
      rows: |
        security_id,lapsed_on
        C,2023-11-15
