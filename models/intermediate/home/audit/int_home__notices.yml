models:
  - name: int_home__notices
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each warning or notice about the home data in this build.
    columns:
      - {name: severity, description: '{{ doc("severity") }}'}
      - {name: message, description: '{{ doc("message") }}'}
