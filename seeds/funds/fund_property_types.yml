seeds:
  - name: fund_property_types
    description: >-
      One row for each name that fund managers give to a property type, in lower case with underscores, with the type
      that it stands for.
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
