models:
  - name: int_funds__notices
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each warning or notice about the fund data in this build. The messages name funds, so they are never
      exported.
    columns:
      - {name: severity, description: '{{ doc("severity") }}'}
      - {name: message, description: '{{ doc("message") }}'}
