models:
  - name: alt_income_changes
    description: >
      One row for each time that a security joins or leaves the alternative income index, with the reason. For a change
      between yearly selections, roll_starts_on is null and selection_date is that of the selection then in force.
    config:
      meta:
        audience: public
        key: [effective_date, security_id]
    columns:
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: roll_starts_on, data_type: date, description: '{{ doc("roll_starts_on") }}'}
      - {name: effective_date, data_type: date, description: '{{ doc("effective_date") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: change, data_type: varchar, description: '{{ doc("change") }}'}
      - {name: is_coming, data_type: boolean, description: '{{ doc("is_coming") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("alt_income__reason") }}'}
