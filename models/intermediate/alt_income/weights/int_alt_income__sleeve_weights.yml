models:
  - name: int_alt_income__sleeve_weights
    description: >
      One row for each selection day and sleeve (asset group), with its target weight. Each equal-risk weight is capped
      at 40%, and the excess is spread pro rata over the other sleeves until none is over the cap.

    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: equal_risk_weight, description: '{{ doc("equal_risk_weight") }}'}
      - {name: target_weight, description: '{{ doc("target_weight") }}'}
      - {name: is_capped, description: '{{ doc("is_capped") }}'}
unit_tests:
  - name: alt_income_cap_holds_after_redistribution
    model: int_alt_income__sleeve_weights
    description: >
      Capping 0.5 at 0.375 lifts 0.375 over the cap too. The other two share the last 0.25.
    given:
      - input: ref('int_alt_income__equal_risk_weights')
        format: csv
        rows: |
          selection_date,sleeve,equal_risk_weight
          2019-09-13,a,0.5
          2019-09-13,b,0.375
          2019-09-13,c,0.09375
          2019-09-13,d,0.03125
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          sleeve_cap
          0.375
    expect:
      format: csv
      rows: |
        sleeve,target_weight,is_capped
        a,0.375,true
        b,0.375,true
        c,0.1875,false
        d,0.0625,false
