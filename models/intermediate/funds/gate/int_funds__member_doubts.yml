models:
  - name: int_funds__member_doubts
    description: >
      One row for each member fund and quarter whose doubtful figures hold back publication. Only quarters that would be
      published now count. A doubt about an amount counts only if the amount could move a series by a basis point.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
