models:
  - name: stg_contract_prices
    description: >
      One row for each row of the contract_prices feed, which gives one day's price of a futures or options contract. A
      row that is not used has a reason.
    data_tests:
      - feed_is_sound: {name: contract_prices_are_sound, arguments: {feed: contract_prices, key: contract and date}}
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: contract_month, description: '{{ doc("contract_month") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: price, description: '{{ doc("price") }}'}
      - {name: instrument, description: "future, call or put. Default: future."}
      - {name: strike, description: "An option's strike, in index points."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
