models:
  - name: int_commercial__notices
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each warning or notice about the commercial data in this build.
    columns:
      - {name: severity, description: '{{ doc("severity") }}'}
      - {name: message, description: '{{ doc("message") }}'}
