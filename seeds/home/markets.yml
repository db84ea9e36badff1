seeds:
  - name: markets
    description: >
      One row for each county of each home market that comes with Plumbline. The markets feed adds more.
    config:
      column_types: {county_fips: varchar}
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: market_name, description: The name to show.}
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
