models:
  - name: fund_members
    description: >
      Public. One row for each unbroken spell of each fund's membership of each published series, with its name and its
      first and last quarter.
    config:
      meta:
        audience: public
        key: [series, name, first_quarter]
    columns:
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
      - {name: first_quarter, data_type: date, description: '{{ doc("first_quarter") }}'}
      - {name: last_quarter, data_type: date, description: '{{ doc("last_quarter") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
