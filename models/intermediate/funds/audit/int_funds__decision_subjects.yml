models:
  - name: int_funds__decision_subjects
    description: >
      One row for each action and subject, such as a fund or a series, that a decision about the fund indexes can
      validly name. A decision that matches no row stops the release.
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
