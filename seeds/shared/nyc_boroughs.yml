seeds:
  - name: nyc_boroughs
    description: >
      One row for each way in which New York City's sales files name a borough, with the borough's county code.
    config:
      column_types: {borough: varchar, county_fips: varchar}
    columns:
      - {name: borough, description: "The borough's number, 1 to 5, or its name."}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
