models:
  - name: int_daily__price_warnings
    description: >
      One row for each warning or notice about a security's prices: missing days, a split by an odd ratio, or a repeated
      dividend. The REIT and alternative income indexes each report those about their own securities.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: severity, description: '{{ doc("severity") }}'}
      - {name: message, description: '{{ doc("message") }}'}
unit_tests:
  - name: gaps_and_odd_splits_are_reported
    model: int_daily__price_warnings
    description: >
      A lacks one of three days. B's split of 1.137 is no simple ratio, and C's of 1.5 is.
    given:
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date
          A,2024-01-02
          A,2024-01-04
          B,2024-01-02
          B,2024-01-03
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,day_number
          2024-01-02,1
          2024-01-03,2
          2024-01-04,3
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,ex_date,action,ratio,is_declared
          B,2024-01-03,split,1.137,false
          C,2024-01-03,split,1.5,false
    expect:
      format: csv
      rows: |
        security_id,severity
        A,notice
        B,warning
