name: plumbline
version: "0.1.0"
config-version: 2
profile: plumbline
# In a user's project, only the marts can be referred to.
restrict-access: true
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
test-paths: [tests/data]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # A test runs only when all that it reads is built, so one family never pulls in another's tests.
  indirect_selection: buildable
  skip_nodes_if_on_run_start_fails: true

on-run-start: "{{ open_workspace() }}"
on-run-end: "{{ close_workspace(results) }}"

seeds:
  plumbline:
    +schema: seeds
    +post-hook: "{{ keep_code_table() }}"

models:
  plumbline:
    +materialized: table
    staging:
      +schema: staging
      +materialized: working_table
    intermediate:
      +schema: intermediate
      +materialized: working_table
      home:
        +tags: home
        +group: home
        +access: private
      commercial:
        +tags: commercial
        +group: commercial
        +access: private
      reit:
        +tags: reit
        +group: reit
        +access: private
      alt_income:
        +tags: alt_income
        +group: alt_income
        +access: private
      funds:
        +tags: funds
        +group: funds
        +access: private
    # python_models/<family>
    home:
      +schema: intermediate
      +tags: home
      +group: home
      +access: private
    alt_income:
      +schema: intermediate
      +tags: alt_income
      +group: alt_income
      +access: private
    funds:
      +schema: intermediate
      +tags: funds
      +group: funds
      +access: private
    release:
      +schema: release
      +materialized: working_table
    marts:
      +schema: marts
      +materialized: working_table
      +access: public
      +contract:
        # Only `make columns` turns this off, to learn a new mart's columns.
        enforced: "{{ var('enforce_contracts', true) | as_bool }}"
      shared:
        +materialized: working_view
        +tags: shared
      audit:
        +materialized: working_view
        +schema: audit
        +tags: shared
      home:
        +tags: home
        +group: home
      commercial:
        +tags: commercial
        +group: commercial
      reit:
        +tags: reit
        +group: reit
      alt_income:
        +tags: alt_income
        +group: alt_income
      funds:
        +tags: funds
        +group: funds

data_tests:
  plumbline:
    home:
      +group: home
    commercial:
      +group: commercial
    reit:
      +group: reit
    alt_income:
      +group: alt_income
    funds:
      +group: funds

# They check the code and not the data, so a user's build has no need of them. `make test` sets this.
unit_tests:
  plumbline:
    +enabled: "{{ (env_var('PLUMBLINE_UNIT_TESTS', '') == 'true') | as_bool }}"
