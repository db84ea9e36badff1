models:
  - name: int_funds__register
    description: >
      One row for each fund and span of dates over which its row in the funds feed applies. The earliest row also
      applies to all earlier dates. A launch, joining or withdrawal date left empty is taken from the fund's other rows.

    columns:
      - {name: fund_id, description: The fund.}
      - {name: name, description: '{{ doc("name") }}'}
      - {name: launched_on, description: The day the fund began.}
      - {name: joined_on, description: "The day from which it may be a member. Default: its first eligible return."}
      - {name: withdrew_on, description: The day it left. Later quarters leave it out.}
      - {name: is_open_ended, description: Whether it is an open or semi-open commingled fund.}
      - {name: is_institutional, description: Whether it is marketed to institutions.}
      - {name: is_discretionary, description: Whether its manager has a discretionary mandate.}
      - {name: has_legal_structure, description: Whether it has a recognised legal structure.}
      - {name: is_independently_valued, description: Whether an auditor or appraiser confirms its GAV and NAV.}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: valid_from, description: "The day from which this row applies, as for a new name or flag. Empty means always."}
      - {name: valid_to, description: '{{ doc("valid_to") }}'}
unit_tests:
  - name: a_dated_row_applies_from_its_day
    model: int_funds__register
    description: >
      The new row closes the fund from 2024, and keeps the launch date of the old one.
    given:
      - input: ref('stg_funds')
        format: csv
        rows: |
          fund_id,valid_from,launched_on,is_open_ended
          f,,2010-01-01,true
          f,2024-01-01,,false
    expect:
      format: csv
      rows: |
        valid_to,launched_on,is_open_ended
        2023-12-31,2010-01-01,true
        9999-12-31,2010-01-01,false
