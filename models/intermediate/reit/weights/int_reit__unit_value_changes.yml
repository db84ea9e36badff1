models:
  - name: int_reit__unit_value_changes
    description: >
      One row for each rebalance and company, with the change in its enterprise value per unit of property between its
      last two filed periods. Each period is valued at its end. The change tilts the company's weight, and is 0 unless
      both periods have a count of units.

    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: adjustment, description: '{{ doc("adjustment") }}'}
unit_tests:
  - name: reit_adjustment_compares_the_last_two_periods
    model: int_reit__unit_value_changes
    description: >
      a goes from (10 x 10 + 100)/2 = 100 a unit to (10 x 2 x 10 + 100)/2 = 150, across a split. Its third filing is
      not yet known. b lacks a unit count.
    given:
      - input: ref('int_daily__filings')
        format: csv
        rows: |
          security_id,period_end,filed_on,original_shares,net_claims,units
          a,2023-06-30,2023-08-01,10,100,2
          a,2023-09-30,2023-11-01,10,100,2
          a,2023-12-31,2024-01-19,10,900,2
          b,2023-06-30,2023-08-01,10,100,
          b,2023-09-30,2023-11-01,10,100,2
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close
          a,2023-06-30,10
          a,2023-09-29,10
          b,2023-06-30,10
      - input: ref('int_daily__split_factors')
        format: csv
        rows: |
          security_id,date,split_factor
          a,2023-08-15,2
      - input: ref('int_reit__enterprise_values')
        format: csv
        rows: |
          date,security_id
          2024-01-19,a
          2024-01-19,b
    expect:
      format: csv
      rows: |
        security_id,adjustment
        a,0.5
        b,0
