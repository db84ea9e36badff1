models:
  - name: stg_securities
    description: >
      One row for each row of the securities feed, which gives one security's details from a given date. A row that is
      not used has a reason.
    data_tests:
      - feed_is_sound: {name: securities_are_sound, arguments: {feed: securities, key: security and valid_from}}
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: name, description: '{{ doc("name") }}'}
      - {name: security_class, description: "The REIT sector or alternative asset class, or other."}
      - {name: valid_from, description: "The day from which this row applies, as for a new name or flag. Empty means always."}
      - {name: listed_on, description: The day of its listing.}
      - {name: domicile, description: "Its country, such as US."}
      - {name: us_listed, description: Whether it is listed on a US exchange.}
      - {name: taxed_as_partnership, description: Whether it is taxed as a partnership.}
      - {name: is_qptp, description: Whether it is a qualified publicly traded partnership.}
      - {name: cik, description: "Its SEC Central Index Key, which ties companyfacts files to it."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
