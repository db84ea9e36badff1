models:
  - name: int_alt_income__decision_subjects
    description: >
      One row for each spin-off or security that an alternative income decision names and that exists. Spin-offs that
      are announced but still to come count. A decision that matches no row stops the release.
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
