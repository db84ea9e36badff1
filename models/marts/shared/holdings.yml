models:
  - name: holdings
    description: >
      One row for each daily index, published day and security held at that close, after any rebalance. The holdings are
      those published with the latest version of the day's level.
    config:
      meta:
        audience: public
        key: [index_id, period_end, security_id]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: sleeve, data_type: varchar, description: '{{ doc("sleeve") }}'}
      - {name: index_shares, data_type: double, description: '{{ doc("index_shares") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: close, data_type: double, description: '{{ doc("close") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
