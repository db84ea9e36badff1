sources:
  - name: inbox
    schema: raw
    tables:
      - name: decisions
        description: >-
          Choices made by the people who run the indexes, such as a restatement or the exclusion of a sale, each with
          its reason. One row for each decision_id.
        config: {meta: {dated_by: decided_on}}
        columns:
          - name: decision_id
            data_type: varchar
            description: Your own id for the decision.
            config: {meta: {required: true}}
          - name: decided_on
            data_type: date
            description: The day from which it applies.
            config: {meta: {required: true}}
          - name: action
            data_type: varchar
            description: One of the actions in the seed decision_actions.
            config: {meta: {required: true, kind: code}}
          - name: subject
            data_type: varchar
            description: "What it acts on, in the form that the action asks for."
            config: {meta: {required: true}}
          - name: reason
            data_type: varchar
            description: Why it was taken.
            config: {meta: {required: true}}
          - name: approved_by
            data_type: varchar
            description: Who approved it.
            config: {meta: {required: true}}
          - name: from_period
            data_type: date
            description: The first period affected. A month or a quarter stands for its first day.
            config: {meta: {kind: period_start}}
          - name: to_period
            data_type: date
            description: The last period affected. A month or a quarter stands for its last day.
            config: {meta: {kind: period}}
          - {name: value, data_type: varchar, description: "The action's option, where it has one."}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
