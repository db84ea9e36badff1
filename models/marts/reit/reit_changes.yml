models:
  - name: reit_changes
    description: >
      One row for each time that a company joins or leaves a REIT sector's index, at a quarterly selection or between
      two, with the reason. The change takes effect after the close of its effective date.
    config:
      meta:
        audience: public
        key: [sector, effective_date, security_id]
    columns:
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: effective_date, data_type: date, description: '{{ doc("effective_date") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: change, data_type: varchar, description: '{{ doc("change") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("reit__reason") }}'}
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: is_coming, data_type: boolean, description: '{{ doc("is_coming") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
