models:
  - name: int_commercial__figures
    description: >
      One row for each index, month and measure of precision that a release keeps with the level. The measures are the
      effective count of sales and the share of the value carried over from earlier prices.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: topic, description: '{{ doc("topic") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: value, description: '{{ doc("value") }}'}
