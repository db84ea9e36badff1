models:
  - name: reit_opening_holdings
    description: >
      One row for each REIT index and holding at the next open. These are the last published holdings and divisor,
      adjusted for overnight corporate actions. Shares times opening prices, over the divisor, give the last level. A
      spin-off or exit is listed, but takes effect at that day's close.
    config:
      meta:
        audience: public
        key: [index_id, security_id]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: opens_on, data_type: date, description: '{{ doc("opens_on") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: sleeve, data_type: varchar, description: '{{ doc("sleeve") }}'}
      - {name: index_shares, data_type: double, description: '{{ doc("index_shares") }}'}
      - {name: opening_price, data_type: double, description: '{{ doc("opening_price") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: divisor, data_type: double, description: '{{ doc("divisor") }}'}
      - {name: actions, data_type: varchar, description: '{{ doc("actions") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: close, data_type: double, description: '{{ doc("close") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
