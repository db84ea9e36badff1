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
