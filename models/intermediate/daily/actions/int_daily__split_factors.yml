models:
  - name: int_daily__split_factors
    description: >
      One row for each security and day of a split or rights issue, with the number of shares that one original share
      has become. A rights issue adds only the shares that keep the market cap unchanged, until a filing shows the cash
      raised.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: split_factor, description: '{{ doc("split_factor") }}'}
unit_tests:
  - name: splits_and_rights_compound
    model: int_daily__split_factors
    description: >
      2, then x 1.5 x 2 on one day, then x 1.25 for rights.
    given:
      - input: ref('int_daily__events')
        format: csv
        rows: |
          security_id,ex_date,date,action,ratio
          A,2024-01-02,2024-01-02,split,2
          A,2024-01-03,2024-01-03,bonus,1.5
          A,2024-01-03,2024-01-03,split,2
          A,2024-01-04,2024-01-04,spin_off,9
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,rights_factor
          A,2024-01-04,1
          A,2024-01-05,1.25
    expect:
      format: csv
      rows: |
        date,split_factor
        2024-01-02,2
        2024-01-03,6
        2024-01-05,7.5
