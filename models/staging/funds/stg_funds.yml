models:
  - name: stg_funds
    description: >
      One row for each row of the funds feed, which gives one fund's details from a given date. A row that is not used
      has a reason.
    data_tests:
      - feed_is_sound: {name: funds_are_sound, arguments: {feed: funds, key: fund and valid_from}}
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
      - {name: valid_from, description: "The day from which this row applies, as for a new name or flag. Empty means always."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
