seeds:
  - name: nyc_home_types
    description: >
      One row for each New York City building category code or class that is a home, with its type of home. Building
      class C3, four families, counts whatever its category.
    config:
      column_types: {code: varchar}
    columns:
      - {name: code, description: '{{ doc("code") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
