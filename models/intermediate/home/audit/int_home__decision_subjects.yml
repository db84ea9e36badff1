models:
  - name: int_home__decision_subjects
    description: >
      One row for each action and subject, such as a sale or a market, that a decision about the home indexes can
      validly name. A decision that matches no row stops the release.
    columns:
      - {name: action, description: '{{ doc("action") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
