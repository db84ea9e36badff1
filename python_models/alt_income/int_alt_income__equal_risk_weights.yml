models:
  - name: int_alt_income__equal_risk_weights
    description: >
      One row for each selection day and sleeve (asset group), with the weight at which all sleeves contribute equal
      risk, or why no such weight was found. It is a Python model because it needs a numerical solver.
    config:
      meta:
        # For the column lineage, which cannot see into Python.
        reads:
          selection_date:
            int_alt_income__covariances: [selection_date]
          sleeve:
            int_alt_income__covariances: [sleeve]
          equal_risk_weight:
            int_alt_income__covariances: [sleeve, other_sleeve, covariance]
          failure:
            int_alt_income__covariances: [sleeve, other_sleeve, covariance]
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: equal_risk_weight, description: '{{ doc("equal_risk_weight") }}'}
      - {name: failure, description: '{{ doc("alt_income__failure") }}'}
