models:
  - name: int_alt_income__spin_offs
    description: >
      One row for each spin-off, with what the index holds afterwards. The latest decision about the spin-off chooses
      that, and without one only the parent stays.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: other_security_id, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: ratio, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: is_implied, description: '{{ doc("is_implied") }}'}
      - {name: other_close, description: '{{ doc("other_close") }}'}
      - {name: spun_off_value, description: '{{ doc("spun_off_value") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: treatment, description: '{{ doc("treatment") }}'}
unit_tests:
  - name: alt_income_the_latest_treatment_stands
    model: int_alt_income__spin_offs
    description: >
      B has no decision.
    given:
      - input: ref('int_daily__spin_offs')
        format: csv
        rows: |
          security_id,ex_date
          A,2024-01-03
          B,2024-01-03
      - input: ref('stg_decisions')
        format: csv
        rows: |
          decision_id,decided_on,action,subject,value
          y,2024-01-01,treat_spin_off,alt_income:A:2024-01-03,liquidate
          x,2024-01-02,treat_spin_off,alt_income:a:2024-01-03,both
    expect:
      format: csv
      rows: |
        security_id,treatment
        A,both
        B,parent_only
