models:
  - name: stg_fund_flows
    description: >
      One row for each row of the fund_flows feed, with the reason if it is not used. Several investors may pay on one
      day, so a file's rows for one fund, day and type are kept or replaced together. A file that is sent again
      therefore doubles nothing.
    data_tests:
      - feed_is_sound: {name: fund_flows_are_sound, arguments: {feed: fund_flows, key: "fund, day and type"}}
      - has_no_faults: {name: fund_flows_are_valid}
    columns:
      - {name: fund_id, description: The fund.}
      - {name: flow_date, description: The day the cash moved.}
      - {name: flow_type, description: "contribution, distribution or redemption."}
      - {name: amount, description: "The price, in dollars."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
