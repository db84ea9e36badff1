seeds:
  - name: reit_sectors
    description: >
      One row for each of the four REIT sectors, with the unit in which its index is quoted and the dollars that one
      point stands for.
    columns:
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: dollars_a_point, description: '{{ doc("dollars_a_point") }}'}
