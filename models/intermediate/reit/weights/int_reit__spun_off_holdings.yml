models:
  - name: int_reit__spun_off_holdings
    description: >
      One row for each rebalance and each security spun off since the last quarterly selection took effect. Until the
      next selection it is counted with its parent, whose filing still describes both companies.
    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: parent_id, description: '{{ doc("parent_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: spun_off_value, description: '{{ doc("spun_off_value") }}'}
unit_tests:
  - name: reit_a_spun_off_company_stays_until_the_next_selection
    model: int_reit__spun_off_holdings
    description: >
      Half a share of N for each of A, and N has since split in two and trades at 10. M was spun off before this
      selection applied.
    given:
      - input: ref('int_reit__schedule')
        format: csv
        rows: |
          date,effective_date,has_data
          2024-01-19,2024-01-02,true
      - input: ref('int_daily__spin_offs')
        format: csv
        rows: |
          security_id,other_security_id,date,ratio
          A,N,2024-01-05,0.5
          B,M,2024-01-02,1
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close
          N,2024-01-19,10
          M,2024-01-19,10
      - input: ref('int_daily__split_factors')
        format: csv
        rows: |
          security_id,date,split_factor
          N,2024-01-10,2
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          filing_months
          18
      - input: ref('int_reit__exits')
        rows: []
      - input: ref('int_daily__filings')
        rows: []
    expect:
      format: csv
      rows: |
        parent_id,security_id,spun_off_value
        A,N,10
