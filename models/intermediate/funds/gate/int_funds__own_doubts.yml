models:
  - name: int_funds__own_doubts
    description: >
      One row for each doubt that a fund's own files raise about a quarter, without comparison with other funds.
      `plumbline check` shows these to the fund's manager.
    columns:
      - {name: place, description: '{{ doc("place") }}'}
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
