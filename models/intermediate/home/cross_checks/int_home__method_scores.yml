models:
  - name: int_home__method_scores
    description: >
      One row for each market and method, with three measures in percentage points. Noise is the standard deviation of
      the index's log changes. The reference error is the root mean square gap between its 12-month log changes and
      those of another publisher's index. The sampling error is half of that gap between two halves of the properties,
      and is empty until `plumbline scorecard` has built the halves.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: first_period, description: '{{ doc("home__first_period") }}'}
      - {name: last_period, description: '{{ doc("home__last_period") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: noise, description: '{{ doc("noise") }}'}
      - {name: reference_error, description: '{{ doc("reference_error") }}'}
      - {name: sampling_error, description: '{{ doc("home__sampling_error") }}'}
      - {name: sampled_to, description: '{{ doc("sampled_to") }}'}
unit_tests:
  - name: home_noise_and_reference_error
    model: int_home__method_scores
    description: >
      The monthly log changes are ln(1.1) and 0, and the gap of ten months is none. Over the year the level rises by
      ln(1.2), and the reference by nothing.
    given:
      - input: ref('int_home__method_levels')
        format: csv
        rows: |
          market_id,method,period_end,level
          m,x,2023-01-31,100
          m,x,2023-02-28,110
          m,x,2023-03-31,110
          m,x,2024-01-31,120
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period
          m,1
      - input: ref('stg_home_references')
        format: csv
        rows: |
          market_id,period_end,level
          m,2023-01-15,50
          m,2024-01-15,50
      - input: source('workspace', 'half_levels')
        rows: []
      - input: source('workspace', 'sampling_errors')
        format: csv
        rows: |
          market_id,method,sampling_error
          m,x,2.5
    expect:
      format: csv
      rows: |
        noise,reference_error,sampling_error
        6.739447,18.232156,2.5
  - name: home_sampling_error_is_half_the_gap_between_halves
    model: int_home__method_scores
    description: >
      In the first split one half gains ln(1.1) on the other in a year, and in the second nothing. Half the root mean
      square is 9.531018 / sqrt(2) / 2. It replaces the figure that was stored.
    given:
      - input: ref('int_home__method_levels')
        format: csv
        rows: |
          market_id,method,period_end,level
          m,x,2024-01-31,120
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period
          m,1
      - input: ref('stg_home_references')
        rows: []
      - input: source('workspace', 'half_levels')
        format: csv
        rows: |
          split,half,market_id,method,period_end,level
          0,0,m,x,2023-01-31,100
          0,1,m,x,2023-01-31,100
          0,0,m,x,2024-01-31,132
          0,1,m,x,2024-01-31,120
          1,0,m,x,2023-01-31,100
          1,1,m,x,2023-01-31,90
          1,0,m,x,2024-01-31,120
          1,1,m,x,2024-01-31,108
      - input: source('workspace', 'sampling_errors')
        format: csv
        rows: |
          market_id,method,sampling_error
          m,x,2.5
    expect:
      format: csv
      rows: |
        sampling_error,sampled_to
        3.369724,2024-01-31
