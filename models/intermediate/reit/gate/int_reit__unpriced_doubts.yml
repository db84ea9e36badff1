models:
  - name: int_reit__unpriced_doubts
    description: >
      The gate. One row for the first of each run of days on which too little of the weight has a close, though later
      days have theirs.

    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: a_run_of_unpriced_days_is_one_doubt_unless_it_ends_the_data
    model: int_reit__unpriced_doubts
    description: >
      B is half the weight. It has no close on the 2nd and 3rd, has one on the 4th, and has none on the 5th, which is
      the end of the data.
    given:
      - input: ref('int_reit__judged_positions')
        format: csv
        rows: |
          security_id,date,portfolio,is_unpriced,weight,observations,growth
          A,2024-01-02,s,false,0.5,2,1
          B,2024-01-02,s,true,0.5,2,1
          A,2024-01-03,s,false,0.5,2,1
          B,2024-01-03,s,true,0.5,2,1
          A,2024-01-04,s,false,0.5,2,1
          B,2024-01-04,s,false,0.5,2,1
          A,2024-01-05,s,false,0.5,2,1
          B,2024-01-05,s,true,0.5,2,1
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          min_priced_share
          0.9
    expect:
      format: csv
      rows: |
        period_end
        2024-01-02
  - name: closes_that_stop_for_good_are_doubted_after_a_wait
    model: int_reit__unpriced_doubts
    description: >
      B's closes stop on the 3rd. With a wait of one day, the 3rd is doubted once the 4th has come.
    given:
      - input: ref('int_reit__judged_positions')
        format: csv
        rows: |
          security_id,date,portfolio,is_unpriced,weight,observations
          A,2024-01-02,s,false,0.5,2
          A,2024-01-03,s,false,0.5,2
          A,2024-01-04,s,false,0.5,2
          B,2024-01-02,s,false,0.5,2
          B,2024-01-03,s,true,0.5,2
          B,2024-01-04,s,true,0.5,2
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          min_priced_share,gate_wait_days
          0.9,1
    expect:
      format: csv
      rows: |
        period_end
        2024-01-03
