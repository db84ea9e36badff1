models:
  - name: stg_contract_trades
    description: >
      One row for each row of the contract_trades feed, which gives one trade in a futures or options contract. A row
      that is not used has a reason.
    data_tests:
      - feed_is_sound: {name: contract_trades_are_sound, arguments: {feed: contract_trades, key: trade_id}}
      - has_no_faults: {name: contract_trades_are_valid}
    columns:
      - {name: trade_id, description: Your own id for the trade.}
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: contract_month, description: '{{ doc("contract_month") }}'}
      - {name: traded_on, description: The day of the trade.}
      - {name: quantity, description: "Contracts bought, or sold if negative. 0 cancels the trade."}
      - {name: trade_price, description: "The price or premium, in index points."}
      - {name: instrument, description: "future, call or put. Default: future."}
      - {name: strike, description: "An option's strike, in index points."}
      - {name: account, description: The account that holds it.}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
