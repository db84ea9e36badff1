models:
  - name: int_daily__filing_jumps
    description: >
      One row for each filing row that is set aside because a figure is several times above or below the last accepted
      one, or a first filing shows implausible liabilities. A jump stands if a decision confirms it, if a rights issue,
      spin-off or merger explains it, or if the previous period's filing was at the same level. Cash, minority interest
      and preferred equity count only if the change is large beside the liabilities, or looks like a change of units.

    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: a_jump_is_set_aside_until_it_is_confirmed
    model: int_daily__filing_jumps
    description: >
      A's count jumps, returns, jumps again and is then confirmed by the next filing. B's jump has a decision, and C's
      a merger. D's cash swings tenfold, which is little beside its liabilities.
    given:
      - input: ref('stg_parameters')
        rows: [{filing_jump: 3, filing_jump_months: 18, filing_unit_ratio: 300}]
      - input: ref('int_daily__filed_figures')
        format: csv
        rows: |
          row_id,security_id,period_end,filed_on,figure,value,liabilities
          1,A,2023-03-31,2023-05-01,units,100,1000
          2,A,2023-06-30,2023-08-01,units,800,1000
          3,A,2023-09-30,2023-11-01,units,100,1000
          4,A,2023-12-31,2024-02-01,units,800,1000
          5,A,2024-03-31,2024-05-01,units,810,1000
          6,B,2023-03-31,2023-05-01,units,10,1000
          7,B,2023-06-30,2023-08-01,units,100,1000
          8,C,2023-03-31,2023-05-01,units,10,1000
          9,C,2023-06-30,2023-08-01,units,100,1000
          10,D,2023-03-31,2023-05-01,cash,10,1000
          11,D,2023-06-30,2023-08-01,cash,100,1000
      - input: ref('stg_decisions')
        format: csv
        rows: |
          action,subject
          confirm_filing,b:2023-06-30
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          security_id,ex_date,action,other_security_id
          X,2023-05-15,merger,C
    expect:
      format: csv
      rows: |
        row_id,detail
        2,units is 8 times the last
        4,units is 8 times the last
  - name: only_a_decision_confirms_other_units_and_a_first_filing_must_fit_the_price
    model: int_daily__filing_jumps
    description: >
      A's second and third filings are in thousands. B's first gives it a market cap of a hundredth of its
      liabilities, so its second is the first to count.
    given:
      - input: ref('stg_parameters')
        format: csv
        rows: |
          filing_jump,filing_jump_months,filing_unit_ratio,filing_max_leverage
          3,18,300,0.9
      - input: ref('int_daily__filed_figures')
        format: csv
        rows: |
          row_id,security_id,period_end,filed_on,figure,value,leverage
          1,A,2023-03-31,2023-05-01,total_liabilities,1000,0.5
          2,A,2023-06-30,2023-08-01,total_liabilities,1,0.001
          3,A,2023-09-30,2023-11-01,total_liabilities,1,0.001
          4,B,2023-03-31,2023-05-01,shares_outstanding,1,0.99
          5,B,2023-06-30,2023-08-01,shares_outstanding,100,0.5
      - input: ref('stg_decisions')
        rows: []
      - input: ref('stg_corporate_actions')
        rows: []
    expect:
      format: csv
      rows: |
        row_id,detail
        2,total_liabilities is 0.001 times the last
        3,total_liabilities is 0.001 times the last
        4,its liabilities are 99 times its market cap
