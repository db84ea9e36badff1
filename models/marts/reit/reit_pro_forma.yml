models:
  - name: reit_pro_forma
    description: >
      One row for each holding that a REIT sector's index will have after its coming selection, valued at the latest
      closing price. There are rows only from a selection day to its effective day. Until that day's close the weights
      are indicative: they use the selection day's leverage, with no adjustment for changes in value per unit of
      property.
    config:
      meta:
        audience: public
        key: [index_id, security_id]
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
