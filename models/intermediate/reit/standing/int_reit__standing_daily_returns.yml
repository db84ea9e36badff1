models:
  - name: int_reit__standing_daily_returns
    description: >
      How each security that the published holdings may come to hold grows each day. The first day starts from the
      published close.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: growth, description: '{{ doc("growth") }}'}
      - {name: close_correction, description: '{{ doc("close_correction") }}'}
      - {name: cash_share, description: '{{ doc("cash_share") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: earlier_growth, description: '{{ doc("earlier_growth") }}'}
unit_tests:
  - name: reit_the_close_correction_applies_on_the_first_day_alone
    model: int_reit__standing_daily_returns
    description: >
      A was published at 50 and really closed at 55, so its rise to 66 is 32%.
    given:
      - input: ref('int_reit__standing_steps')
        format: csv
        rows: |
          portfolio,date,step,cycle
          i,2024-01-02,1,1
      - input: ref('int_reit__standing_targets')
        format: csv
        rows: |
          portfolio,date,security_id
          i,2024-01-02,A
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,variant,security_id,next_date,close_correction
          i,price,A,2024-01-03,1.1
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2024-01-02,true
          2024-01-03,true
          2024-01-04,true
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,close,last_close
          A,2024-01-02,55,55
          A,2024-01-03,66,55
          A,2024-01-04,66,66
      - input: ref('int_reit__standing_transfers')
        rows: []
      - input: ref('int_reit__adjustments')
        rows: []
    expect:
      format: csv
      rows: |
        date,growth
        2024-01-02,1
        2024-01-03,1.32
        2024-01-04,1
