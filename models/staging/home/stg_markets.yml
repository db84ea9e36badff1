models:
  - name: stg_markets
    description: >
      One row for each row of the markets feed, which puts one area in one market. A market's id becomes part of its
      index ids, so it may have only letters, digits and underscores.
    data_tests:
      - feed_is_sound: {name: markets_are_sound, arguments: {feed: markets, key: market and county}}
      - has_no_faults: {name: market_ids_are_valid}
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: market_name, description: The name to show.}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: new_construction_years, description: Replaces the parameter of that name in this market.}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: currency, description: '{{ doc("currency") }}'}
      - {name: frequency, description: '{{ doc("frequency") }}'}
      - {name: country, description: '{{ doc("country") }}'}
      - {name: settle_months, description: "How many of the newest months of data stay provisional. Default: 1."}
      - {name: starts_on, description: "The day on or after which it starts. Default: the first month from which it has enough sales."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
