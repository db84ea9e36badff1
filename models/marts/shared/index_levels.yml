models:
  - name: index_levels
    description: >
      One row for each index and published period, with the latest version of its level and its changes. This is the
      table to chart. A change is null where the period that it starts from was not published.
    config:
      meta:
        audience: public
        key: [index_id, period_end]
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: level, data_type: double, description: '{{ doc("level") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: version, data_type: integer, description: '{{ doc("version") }}'}
      - {name: period_change, data_type: double, description: '{{ doc("period_change") }}'}
      - {name: year_to_date_change, data_type: double, description: '{{ doc("year_to_date_change") }}'}
      - {name: yearly_change, data_type: double, description: '{{ doc("yearly_change") }}'}
      - {name: lower_95, data_type: double, description: '{{ doc("lower_95") }}'}
      - {name: upper_95, data_type: double, description: '{{ doc("upper_95") }}'}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: catch_up, data_type: double, description: '{{ doc("catch_up") }}'}
