seeds:
  - name: metro_groups
    description: >
      One row for each of the ten groups of metropolitan areas in the commercial indexes, with its region.
    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: region, description: '{{ doc("region") }}'}
