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
          - {name: lacks, data_type: "varchar[]", description: "The feed's columns that the file does not have."}
          - {name: source, data_type: varchar, description: '{{ doc("file_source") }}'}
          - {name: first_day, data_type: date, description: "The earliest date in the file."}
          - {name: middle_day, data_type: date, description: "The median date in the file."}
          - {name: last_day, data_type: date, description: "The latest date in the file."}
          - {name: first_place, data_type: varchar, description: "The first of the file's areas, securities or funds, in sorted order."}
          - {name: last_place, data_type: varchar, description: "The last of them."}
      - name: editions
        description: >-
          One row for each input file that was replaced by a new edition, which is a later file saved over it that
          repeats most of its rows.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: edition_id, data_type: bigint, description: '{{ doc("edition_id") }}'}
      - name: dropped_rows
        description: >-
          One row for each input row that was left out or changed by a later file saved over its own. Rows that the
          later file repeats are not here, and merged_rows counts them.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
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
          - {name: is_meant, data_type: boolean, description: "True if the user has said that the row should go, so that no limit on dropped rows counts it."}
          - {name: is_rolling, data_type: boolean, description: '{{ doc("is_rolling") }}'}
          - {name: shown, data_type: varchar, description: '{{ doc("shown") }}'}
          - {name: returned_in, data_type: integer, description: "The step at which a later file brought the row back, if one has."}
      - name: merged_rows
        description: >-
          One row for each input file and each later delivery that repeated some of its rows, with their count. Those
          rows are read from the later files instead.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_count, data_type: bigint, description: The count of those rows.}
      - name: resent_rows
        description: >-
          One row for each input row that its source sent again unchanged, while another file disagrees with it. It
          keeps the place of the file that first had it.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: first_file_id, data_type: bigint, description: "The file_id of the file that first had the row."}
      - name: rival_rows
        description: >-
          One row for each input row and each row of another file that arrived with it, has its key, and disagrees.
          Sales are here only where the dates of their files cannot say which is the later.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: "The file_id of the file that first had the row."}
          - {name: date, data_type: date, description: "The row's own date."}
          - {name: shown, data_type: varchar, description: '{{ doc("shown") }}'}
          - {name: rival_row_id, data_type: bigint, description: "The row_id of the other row."}
          - {name: rival_file_id, data_type: bigint, description: "The file_id of the file that first had the other row."}
          - {name: rival_shown, data_type: varchar, description: "The other row's cells, as a message shows them."}
          - {name: matters, data_type: boolean, description: "False if they differ only in a cell such as a name or a day's volume."}
      - name: inherited_columns
        description: >-
          One row for each input file and each column that it lacks, whose values its rows took from other files' rows
          with the same keys.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: column_name, data_type: varchar, description: "The column that the file lacks."}
          - {name: row_count, data_type: bigint, description: "The count of rows that took a value."}
      - name: copies
        description: >-
          One row for each input file whose every key is in a later file of its source, so that files which come later
          still need not be compared with it.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
      - name: answers
        description: >-
          One row for each pair of sources about which a decision has said whether the later file replaces the earlier
          one. It settles later guesses about them.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: source, data_type: varchar, description: '{{ doc("file_source") }}'}
          - {name: earlier_source, data_type: varchar, description: "The same for the earlier file."}
          - {name: answer, data_type: varchar, description: "Either replaces or adds."}
      - name: settlements
        description: >-
          One row for each delivery of a feed's files that has been compared with the earlier files for new editions, so
          that the next build need not compare them again.
        columns:
          - {name: feed, data_type: varchar, description: '{{ doc("feed") }}'}
          - {name: step, data_type: integer, description: '{{ doc("arrival_step") }}'}
          - {name: stamp, data_type: varchar, description: "A hash of all that the result depends on. If it changes, the step is done again."}
          - {name: can_undo, data_type: boolean, description: "True while the merged rows are kept, so that the step can be undone."}
          - {name: alters_rows, data_type: boolean, description: "True if the step merged rows, or filled in columns that a file lacks."}
      - name: run
        description: >-
          One row, with the settings of this build, such as its as-of date.
        columns:
          - {name: as_of, data_type: date, description: '{{ doc("as_of") }}'}
          - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
          - {name: is_replay, data_type: boolean, description: '{{ doc("is_replay") }}'}
          - {name: is_gated, data_type: boolean, description: '{{ doc("is_gated") }}'}
          - {name: is_backdated, data_type: boolean, description: '{{ doc("is_backdated") }}'}
          - {name: shape, data_type: varchar, description: "A hash of the project's YAML files. If it changes, the next build makes every table again."}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}
      - name: parameter_overrides
        description: >-
          One row for each family of indexes and parameter that the workspace's parameters.yml sets.
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: value, data_type: varchar, description: '{{ doc("value") }}'}
      - name: kept_parameters
        description: >-
          One row for each family of indexes and parameter value recorded by its last release. The workspace keeps these
          values until it names a new methodology version.
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: value, data_type: varchar, description: '{{ doc("value") }}'}
          - {name: build_number, data_type: integer, description: "The number of the build that made that release, counted over all families."}
      - name: kept_code_tables
        description: >-
          One row for each code table, such as a list of property types, that a release recorded and that differs from
          today's seed. The workspace keeps the recorded table until it names a new methodology version.
        columns:
          - {name: name, data_type: varchar, description: '{{ doc("name") }}'}
          - {name: entries, data_type: json, description: '{{ doc("entries") }}'}
      - name: kept_methodologies
        description: >-
          One row for each family of indexes that still follows an earlier methodology, with a message on how a new
          workspace would differ.
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - name: failures
        description: >-
          One row for each family of indexes whose last build failed, with the first cause that the build gave.
        columns:
          - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - name: closed_days
        description: >-
          One row for each country of a home market and each weekend day or public holiday there.
        columns:
          - {name: country, data_type: varchar, description: '{{ doc("country") }}'}
          - {name: calendar_date, data_type: date, description: '{{ doc("calendar_date") }}'}
      - name: calendar
        description: >-
          One row for each day from 1970 to 2080, saying whether it is a US federal business day and an NYSE trading
          day.
        columns:
          - {name: calendar_date, data_type: date, description: '{{ doc("calendar_date") }}'}
          - {name: is_business_day, data_type: boolean, description: '{{ doc("is_business_day") }}'}
          - {name: is_trading_day, data_type: boolean, description: '{{ doc("is_trading_day") }}'}
          - {name: made_by, data_type: varchar, description: '{{ doc("made_by") }}'}
      - name: half_levels
        description: >-
          One row for each split of the properties into two halves, half, home market, method and period, with the level
          that the half gives. `plumbline scorecard` writes it to the workspace's half_levels.csv.
        columns:
          - {name: split, data_type: integer, description: 'Which division of the properties into two halves, counted from 0.'}
          - {name: half, data_type: integer, description: 'Which half of the properties: 0 or 1.'}
          - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
          - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
          - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
          - {name: level, data_type: double, description: 'The index level from that half alone, which starts at 100.'}
      - name: half_places
        description: >-
          One row for each split of the properties into two halves, half, local index and year, with the place's gap from
          its market in that half. `plumbline scorecard` writes it to the workspace's half_places.csv.
        columns:
          - {name: split, data_type: integer, description: 'Which division of the properties into two halves, counted from 0.'}
          - {name: half, data_type: integer, description: 'Which half of the properties: 0 or 1.'}
          - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
          - {name: place_kind, data_type: varchar, description: '{{ doc("place_kind") }}'}
          - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
          - {name: year, data_type: integer, description: '{{ doc("home__year") }}'}
          - {name: index_gap, data_type: double, description: '{{ doc("index_gap") }}'}
          - {name: sales_gap, data_type: double, description: '{{ doc("sales_gap") }}'}
          - {name: variance, data_type: double, description: '{{ doc("variance") }}'}
      - name: sampling_errors
        description: >-
          One row for each home market and method, with the sampling error that `plumbline scorecard` last measured. It
          is read from the workspace's sampling_errors.csv, and counts only in a workspace that has no half_levels.csv.
        columns:
          - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
          - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
          - {name: sampling_error, data_type: double, description: '{{ doc("sampling_error") }}'}
          - {name: sampled_to, data_type: date, description: '{{ doc("sampled_to") }}'}
