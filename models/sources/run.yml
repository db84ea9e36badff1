sources:
  - name: workspace
    schema: raw
    tables:
      - name: files
        description: "One row for each input file in use, or for each table in a file that holds several."
        columns:
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: file_name, data_type: varchar, description: '{{ doc("file_name") }}'}
          - {name: part, data_type: varchar, description: '{{ doc("part") }}'}
          - {name: sha256, data_type: varchar, description: '{{ doc("sha256") }}'}
          - {name: rows_read, data_type: bigint, description: '{{ doc("rows_read") }}'}
          - {name: reaches, data_type: date, description: '{{ doc("reaches") }}'}
          - {name: first_used, data_type: integer, description: '{{ doc("first_used") }}'}
          - {name: saved_as, data_type: varchar, description: '{{ doc("saved_as") }}'}
          - {name: in_inbox, data_type: boolean, description: '{{ doc("in_inbox") }}'}
          - {name: read_as, data_type: varchar, description: '{{ doc("read_as") }}'}
          - {name: reading, data_type: varchar, description: '{{ doc("reading") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: notes, data_type: "varchar[]", description: '{{ doc("notes") }}'}
      - name: editions
        description: "One row for each file that a later file, saved over it, is a new edition of."
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: "The number of the arrival of the feed's files that this belongs to, from 0."}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: edition_id, data_type: bigint, description: '{{ doc("edition_id") }}'}
      - name: dropped_rows
        description: >
          One row for each input row that a file saved over its own left out or changed. The rows that an edition
          repeats are not here: they are merged into the edition's.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: "The number of the arrival of the feed's files that this belongs to, from 0."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: edition_id, data_type: bigint, description: '{{ doc("edition_id") }}'}
          - {name: key_hash, data_type: ubigint, description: "A hash of the row's key."}
          - {name: date, data_type: date, description: '{{ doc("date") }}'}
          - {name: covered_rows, data_type: bigint, description: '{{ doc("covered_rows") }}'}
          - {name: month_rows, data_type: bigint, description: '{{ doc("month_rows") }}'}
          - {name: is_moved, data_type: boolean, description: '{{ doc("is_moved") }}'}
          - {name: is_changed, data_type: boolean, description: "True if the later file has the row with other values."}
          - {name: is_superseded, data_type: boolean, description: '{{ doc("is_superseded") }}'}
          - {name: doubt, data_type: varchar, description: '{{ doc("doubt") }}'}
          - {name: returned_in, data_type: integer, description: "The step at which a later file brought the row back, if one has."}
      - name: merged_rows
        description: "One row for each file and arrival in which later files repeated its rows, and so took their place."
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: "The number of the arrival of the feed's files that this belongs to, from 0."}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_count, data_type: bigint, description: The count of those rows.}
      - name: settlements
        description: "One row for each arrival of a feed's files whose editions have been settled."
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: "The number of the arrival of the feed's files that this belongs to, from 0."}
          - {name: stamp, data_type: varchar, description: "A hash of all that the result depends on. If it changes, the step is done again."}
          - {name: can_undo, data_type: boolean, description: "True while the merged rows are kept, so that the step can be undone."}
      - name: run
        description: "One row: the settings of this build."
        columns:
          - {name: as_of, data_type: date, description: '{{ doc("as_of") }}'}
          - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
          - {name: is_replay, data_type: boolean, description: '{{ doc("is_replay") }}'}
          - {name: is_gated, data_type: boolean, description: '{{ doc("is_gated") }}'}
          - {name: is_backdated, data_type: boolean, description: '{{ doc("is_backdated") }}'}
          - {name: shape, data_type: varchar, description: "A hash of the project's YAML files. If it changes, the next build makes every table again."}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}
      - name: parameter_overrides
        description: "The values in the workspace's parameters.yml."
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: value, data_type: varchar, description: '{{ doc("value") }}'}
      - name: kept_parameters
        description: "The parameters that a release recorded, which the workspace keeps until it names a new version."
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: value, data_type: varchar, description: '{{ doc("value") }}'}
          - {name: build_number, data_type: integer, description: "The number of the build that made that release, counted over all families."}
      - name: kept_code_tables
        description: "The code tables that the workspace keeps likewise, where they differ from the seeds."
        columns:
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: entries, data_type: json, description: '{{ doc("entries") }}'}
      - name: kept_methodologies
        description: "Each kept methodology that differs from a new workspace's."
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - name: failures
        description: "Each family whose last build failed, with the first cause that the build gave."
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - name: closed_days
        description: "The weekends and public holidays of each home market's country."
        columns:
          - {name: country, data_type: varchar, description: '{{ doc("country") }}'}
          - {name: calendar_date, data_type: date, description: '{{ doc("calendar_date") }}'}
      - name: calendar
        description: "Every day from 1970 to 2080, with federal business days and NYSE trading days."
        columns:
          - {name: calendar_date, data_type: date, description: '{{ doc("calendar_date") }}'}
          - {name: is_business_day, data_type: boolean, description: '{{ doc("is_business_day") }}'}
          - {name: is_trading_day, data_type: boolean, description: '{{ doc("is_trading_day") }}'}
          - {name: made_by, data_type: varchar, description: '{{ doc("made_by") }}'}
      - name: sampling_errors
        description: "What `plumbline scorecard` last measured, from the workspace's sampling_errors.csv."
        columns:
          - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
          - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
          - {name: sampling_error, data_type: double, description: '{{ doc("sampling_error") }}'}
          - {name: sampled_to, data_type: date, description: '{{ doc("sampled_to") }}'}
