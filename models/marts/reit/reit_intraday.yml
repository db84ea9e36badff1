models:
  - name: reit_intraday
    description: >
      One row for each REIT index and each time in the quotes feed, with an indicative level that is never released. It
      values the previous close's holdings at that day's latest quotes, allowing for splits and dividends since.
    config:
      meta:
        audience: public
        key: [index_id, quoted_at]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: quoted_at, data_type: timestamp, description: "The time. Without a zone, New York time."}
      - {name: level, data_type: double, description: '{{ doc("level") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
