sources:
  - name: inbox
    schema: raw
    tables:
      - name: reit_basket
        description: >-
          The REITs that the alternative income index holds, taken from a REIT ETF. One row for each date and security.
          Each date's rows must be the whole list.
        config:
          meta:
            dated_by: as_of
            edition:
              key: as_of, upper(security_id)
              date: as_of
          loaded_at_query: select coalesce(max(reaches), current_date)::timestamp from raw.files where feed = 'reit_basket'
          freshness: {warn_after: {count: 400, period: day}, error_after: {count: 760, period: day}}
        columns:
          - name: as_of
            data_type: date
            description: The day of the list.
            config: {meta: {required: true}}
          - name: security_id
            data_type: varchar
            description: A security on it.
            config: {meta: {required: true, kind: ticker, aliases: [ticker, symbol]}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
