models:
  - name: stg_daily_dropped_rows
    description: >
      One row for each row of securities, prices, filings or corporate_actions that a file saved over its own leaves
      out. It is superseded if the later file is a new edition and covers its date, or has it under a corrected key.

    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: edition_id, description: '{{ doc("edition_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: covered_rows, description: '{{ doc("covered_rows") }}'}
      - {name: month_rows, description: '{{ doc("month_rows") }}'}
      - {name: is_moved, description: '{{ doc("is_moved") }}'}
      - {name: is_superseded, description: '{{ doc("is_superseded") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
unit_tests:
  - name: an_action_on_a_nearby_date_is_in_doubt
    model: stg_daily_dropped_rows
    description: >
      The later file has A's split a day on, and nothing else of the earlier one. B's dividend is a quarter on, so it
      is a new one.
    given:
      - input: ref('stg_parameters')
        rows: [{edition_repeated_share: 0.5, edition_nearby_days: 14}]
      - input: ref('stg_files')
        format: csv
        rows: |
          file_id,feed,is_withdrawn,arrival,saved_over_id
          1,corporate_actions,false,1,
          2,corporate_actions,false,2,1
      - input: source('inbox', 'securities')
        rows: []
      - input: source('inbox', 'prices')
        rows: []
      - input: source('inbox', 'filings')
        rows: []
      - input: source('inbox', 'corporate_actions')
        format: csv
        rows: |
          row_id,file_id,security_id,ex_date,action
          1,1,A,2024-04-03,split
          2,1,B,2024-01-10,dividend
          3,2,A,2024-04-04,split
          4,2,B,2024-04-10,dividend
    expect:
      format: csv
      rows: |
        row_id,is_superseded,doubt
        1,true,moved
