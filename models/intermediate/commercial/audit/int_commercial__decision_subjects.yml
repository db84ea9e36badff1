models:
  - name: int_commercial__decision_subjects
    description: >
      One row for each action and subject, such as a sale or a metro group, that a commercial decision can validly name.
      A decision that matches no row stops the release.
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
