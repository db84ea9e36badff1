models:
  - name: stg_quotes
    description: >
      One row for each row of the quotes feed, which gives one security's price at one time of day. A row that is not
      used has a reason.
    data_tests:
      - feed_is_sound: {name: quotes_are_sound, arguments: {feed: quotes, key: security and time}}
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: quoted_at, description: "The time. Without a zone, New York time."}
      - {name: price, description: '{{ doc("price") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
