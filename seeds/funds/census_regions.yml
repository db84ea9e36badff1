seeds:
  - name: census_regions
    description: >
      One row for each US state, with its Census Bureau region.
    columns:
      - {name: state, description: "The state's two-letter code or name."}
      - {name: name, description: '{{ doc("name") }}'}
      - {name: region, description: '{{ doc("region") }}'}
