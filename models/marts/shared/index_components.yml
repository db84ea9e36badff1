models:
  - name: index_components
    description: >
      One row for each component of each published value, frozen at the release of its latest version. The
      contributions and the value's catch_up add up to its published change.
    config:
      meta:
        audience: public
        key: [index_id, period_end, component_id]
        export_rows: "family <> 'funds'"
    columns:
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: component_id, data_type: varchar, description: '{{ doc("component_id") }}'}
      - {name: weight, data_type: double, description: '{{ doc("weight") }}'}
      - {name: contribution, data_type: double, description: '{{ doc("contribution") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: detail, data_type: varchar, description: '{{ doc("detail") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
