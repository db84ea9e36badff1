models:
  - name: stg_property_deals
    description: >
      One row for each row of the property_deals feed, which gives one purchase or sale of a property by a fund. A row
      that is not used has a reason.
    data_tests:
      - feed_is_sound:
          name: property_deals_are_sound
          arguments: {feed: property_deals, key: "fund, property, day and type"}
      - has_no_faults: {name: property_deals_are_valid}
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: deal_date, description: The day of the deal. Only its month matters.}
      - {name: deal_type, description: "purchase, partial_purchase or sale. A partial sale is a capital receipt."}
      - {name: amount, description: "The price, in dollars."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
