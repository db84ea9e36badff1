models:
  - name: releases
    description: >
      One row for each release, which is one batch of published values that never changes. Each family of indexes
      numbers its own releases, and each release holds the hash of the one before, so that an alteration shows.
    config:
      meta:
        audience: public
        key: [release_id]
    columns:
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: as_of, data_type: date, description: '{{ doc("as_of") }}'}
      - {name: released_at, data_type: timestamp, description: '{{ doc("released_at") }}'}
      - {name: methodology_version, data_type: varchar, description: '{{ doc("methodology_version") }}'}
      - {name: run_by, data_type: varchar, description: '{{ doc("run_by") }}'}
      - {name: sha256, data_type: varchar, description: '{{ doc("sha256") }}'}
      - {name: previous_sha256, data_type: varchar, description: '{{ doc("previous_sha256") }}'}
      - {name: code_sha256, data_type: varchar, description: '{{ doc("code_sha256") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: disclaimer, data_type: varchar, description: '{{ doc("disclaimer") }}'}
