seeds:
  - name: commercial_types
    description: >
      One row for each commercial property type, with its sector. A specialised type has no sector, and its sales are
      excluded.
    columns:
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
