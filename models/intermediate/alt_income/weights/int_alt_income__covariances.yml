models:
  - name: int_alt_income__covariances
    description: >
      One row for each selection day and pair of sleeves (asset groups), with the sample covariance of their daily total
      returns over 12 months. A sleeve's return is the plain mean over its securities priced that day. A selection with
      too few sleeves to respect the cap on weight has no rows.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: other_sleeve, description: '{{ doc("other_sleeve") }}'}
      - {name: covariance, description: '{{ doc("covariance") }}'}
unit_tests:
  - name: alt_income_covariance_is_of_equal_weighted_sleeves_on_common_days
    model: int_alt_income__covariances
    description: >
      Sleeve a returns 0.1 and 0.3, and b 0.4 and 0. On the 4th b has no return.
    given:
      - input: ref('int_alt_income__lists')
        format: csv
        rows: |
          selection_date,sleeve,security_id,is_selected
          2024-01-05,a,A,true
          2024-01-05,a,B,true
          2024-01-05,b,C,true
          2024-01-05,b,Z,false
      - input: ref('int_alt_income__windows')
        format: csv
        rows: |
          selection_date,date
          2024-01-05,2024-01-02
          2024-01-05,2024-01-03
          2024-01-05,2024-01-04
      - input: ref('int_daily__prices')
        format: csv
        rows: |
          security_id,date,total_return
          A,2024-01-02,0
          B,2024-01-02,0.2
          A,2024-01-03,0.3
          A,2024-01-04,9
          C,2024-01-02,0.4
          C,2024-01-03,0
          Z,2024-01-02,9
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          sleeve_cap
          0.5
    expect:
      format: csv
      rows: |
        sleeve,other_sleeve,covariance
        a,a,0.02
        a,b,-0.04
        b,a,-0.04
        b,b,0.08
