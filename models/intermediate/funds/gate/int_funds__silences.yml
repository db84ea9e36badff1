models:
  - name: int_funds__silences
    description: >
      One row for each member fund and each quarter after its latest report, with the number of quarters for which it
      has sent nothing.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: last_period, description: '{{ doc("last_period") }}'}
      - {name: quarters, description: '{{ doc("quarters") }}'}
unit_tests:
  - name: funds_silence_is_counted_from_the_last_report
    model: int_funds__silences
    description: >
      By the fourth quarter it is no member.
    given:
      - input: ref('int_funds__reports')
        format: csv
        rows: |
          fund_id,period_end
          A,2023-12-31
          A,2024-03-31
      - input: ref('int_funds__memberships')
        format: csv
        rows: |
          series,fund_id,period_end,is_member
          all,A,2024-03-31,true
          all,A,2024-06-30,true
          all,A,2024-09-30,true
          all,A,2024-12-31,false
          core,A,2024-06-30,true
    expect:
      format: csv
      rows: |
        period_end,quarters
        2024-06-30,1
        2024-09-30,2
