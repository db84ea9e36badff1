models:
  - name: stg_reit_basket
    description: >
      One row for each row of the reit_basket feed, which gives one security in one dated list of the REIT basket. A row
      that is not used has a reason.
    data_tests:
      - feed_is_sound: {name: reit_basket_is_sound, arguments: {feed: reit_basket}}
    columns:
      - {name: as_of, description: '{{ doc("as_of") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
