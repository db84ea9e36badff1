models:
  - name: fund_restatements
    description: >
      Public. One row for each release that restated fund index values, and each ground on which it did so. No fund is
      named.
    config:
      meta:
        audience: public
        key: [release_id, ground]
    columns:
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: ground, data_type: varchar, description: '{{ doc("ground") }}'}
      - {name: from_period, data_type: date, description: '{{ doc("from_period") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
