seeds:
  - name: nyc_commercial_types
    description: >
      One row for each New York City building category code, with the commercial property type that it stands for. A row
      that also names a building class or a county overrides one that does not. Class C3, four families, counts as a
      home.
    config:
      column_types: {category_code: varchar, county_fips: varchar}
    columns:
      - {name: category_code, description: '{{ doc("category_code") }}'}
      - {name: building_class, description: '{{ doc("building_class") }}'}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
