models:
  - name: int_daily__security_decisions
    description: >
      One row for each decision to include, exclude or postpone a security in a daily index. A decision without a
      to_period has no end.
    columns:
      - {name: family, description: '{{ doc("family") }}'}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: from_period, description: '{{ doc("from_period") }}'}
      - {name: to_period, description: '{{ doc("to_period") }}'}
unit_tests:
  - name: a_decision_follows_its_security_to_a_new_ticker
    model: int_daily__security_decisions
    description: >
      OLD now goes by NEW. With no to_period the decision has no end.
    given:
      - input: ref('stg_decisions')
        format: csv
        rows: |
          decision_id,action,subject,from_period,to_period
          1,exclude_security,reit:old,2024-01-02,
          2,include_security,reit:B,2024-01-02,2024-01-09
          3,restate,reit,2024-01-02,
      - input: ref('stg_security_ids')
        format: csv
        rows: |
          sent_id,security_id
          OLD,NEW
    expect:
      format: csv
      rows: |
        security_id,to_period
        NEW,9999-12-31
        B,2024-01-09
