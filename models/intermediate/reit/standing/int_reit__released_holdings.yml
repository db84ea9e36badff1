models:
  - name: int_reit__released_holdings
    description: >
      One row for each index, close and holding, as a release would freeze it. After an index's last published
      close, these are the published holdings carried forward. Before it, and for a new index, they are the
      estimate's.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: index_shares, description: '{{ doc("index_shares") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: close, description: '{{ doc("close") }}'}
