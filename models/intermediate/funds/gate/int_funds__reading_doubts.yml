models:
  - name: int_funds__reading_doubts
    description: >
      The gate. One row for each delivery that can be read in two ways, where the other reading would move a value that
      is about to be published.
    columns:
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: finding, description: '{{ doc("finding") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
      - {name: remedy, description: '{{ doc("remedy") }}'}
unit_tests:
  - name: a_guess_holds_only_if_it_bears_on_a_value_that_is_due
    model: int_funds__reading_doubts
    description: >
      June is due. File 2 leaves out a flow of May, so June is held. File 3's flow is two quarters back, file 4's
      is in one that is not due, and file 5's is set aside anyway. File 6's is in the quarter that opens June's.
      File 7's disagreed with file 1, but has since been merged with a later file's row.
    given:
      - input: ref('stg_guessed_rows')
        format: csv
        rows: |
          feed,row_id,date,doubt,is_dropped,later_id,earlier_id,shown
          fund_flows,1,2024-05-01,left_out,false,2,1,a
          fund_flows,2,2023-11-01,left_out,false,3,1,b
          fund_flows,3,2024-08-01,left_out,false,4,1,c
          fund_flows,4,2024-05-02,left_out,false,5,1,d
          fund_flows,5,2024-02-01,left_out,false,6,1,e
          fund_flows,6,2024-05-03,conflict,false,7,1,f
      - input: ref('release_funds_proposals')
        format: csv
        rows: |
          subject,period_end,is_due,is_withheld,published_level
          funds,2024-03-31,true,false,100
          funds,2024-06-30,true,false,
          funds,2024-09-30,false,false,
      - input: ref('stg_files')
        format: csv
        rows: |
          file_id,file_name,sha256
          1,a,a
          2,a,b
          3,a,c
          4,a,d
          5,a,e
          6,a,f
          7,a,g
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          max_dropped_rows,max_dropped_share
          3,0.05
      - input: ref('stg_fund_flows')
        format: csv
        rows: |
          row_id,reason
          4,duplicate
      - input: ref('stg_funds')
        rows: []
      - input: ref('stg_fund_quarters')
        rows: []
      - input: ref('stg_property_quarters')
        rows: []
      - input: ref('stg_property_deals')
        rows: []
    expect:
      format: csv
      rows: |
        file_id,holds_from,figures
        2,2024-06-30,2 1 left_out
        6,2024-06-30,6 1 left_out
