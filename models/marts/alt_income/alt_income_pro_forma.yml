models:
  - name: alt_income_pro_forma
    description: >
      One row for each security that the alternative income index will hold after its coming yearly rebalance, with its
      target weight and the shares that this takes at the latest closing price. There are rows only from a selection day
      to the end of that rebalance.
    config:
      meta:
        audience: public
        key: [index_id, security_id, sleeve]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: effective_date, data_type: date, description: '{{ doc("effective_date") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: sleeve, data_type: varchar, description: '{{ doc("sleeve") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: close, data_type: double, description: '{{ doc("close") }}'}
      - {name: index_shares, data_type: double, description: '{{ doc("index_shares") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
