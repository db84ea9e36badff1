models:
  - name: int_funds__figures
    description: >
      One row for each index, quarter and figure that a release keeps beside the level. Returns, leverage and the list
      of members are public. The steps from property return to fund return, and the segments, are for members. The core
      series has no such steps where they would differ from the all-funds series by only one or two funds.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: topic, description: '{{ doc("topic") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: value, description: '{{ doc("value") }}'}
