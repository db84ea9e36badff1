models:
  - name: int_home__x13_factors
    description: >
      One row for each run of the Census Bureau's X-13 seasonal adjustment program that was not skipped. It has the
      seasonal factors (table D10) for the run's periods and the following year, or why the program gave none. It is a
      Python model because it calls that program. (Methodology step 5.)
    config:
      meta:
        # For the column lineage, which cannot see into Python.
        reads:
          series_id:
            int_home__seasonal_runs: [series_id]
          run_months:
            int_home__seasonal_runs: [run_months]
          spec_sha256:
            int_home__seasonal_runs: [medians, first_month, periods_a_year]
          factors:
            int_home__seasonal_runs: [medians, first_month, periods_a_year]
          refusal:
            int_home__seasonal_runs: [medians, first_month, periods_a_year]
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: run_months, description: '{{ doc("run_months") }}'}
      - {name: spec_sha256, description: '{{ doc("spec_sha256") }}'}
      - {name: factors, description: '{{ doc("factors") }}'}
      - {name: refusal, description: '{{ doc("refusal") }}'}
