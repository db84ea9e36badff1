models:
  - name: int_reit__decision_subjects
    description: >
      One row for each action and security that a REIT decision names and that exists. A decision that matches no row
      stops the release.
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
