models:
  - name: int_daily__halts
    description: >
      One row for each security and day from which it is expected to have no closing price, because it leaves, is
      suspended, or is spun off and does not trade yet. The row gives the day on which its prices resume.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: resumed_on, description: '{{ doc("resumed_on") }}'}
unit_tests:
  - name: a_halt_ends_with_the_next_close
    model: int_daily__halts
    description: >
      A is suspended at the close of the 2nd and trades again on the 5th. C is spun off with no close. D had one.
    given:
      - input: ref('int_daily__exits')
        format: csv
        rows: |
          security_id,date
          A,2024-01-02
      - input: ref('int_daily__spin_offs')
        format: csv
        rows: |
          other_security_id,date,is_implied
          C,2024-01-03,true
          D,2024-01-03,false
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,date,reason
          A,2024-01-02,
          A,2024-01-04,duplicate
          A,2024-01-05,
          A,2024-01-08,
    expect:
      format: csv
      rows: |
        security_id,date,resumed_on
        A,2024-01-02,2024-01-05
        C,2024-01-03,
