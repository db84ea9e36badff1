models:
  - name: int_daily__filed_figures
    description: >
      One row for each figure in each company filing, in a form that can be compared across filings. Share counts have
      all splits undone. If a split fell between a count's date and its filing, the count is taken to include the split
      when that brings it much nearer the previous count.

    columns:
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: liabilities, description: '{{ doc("liabilities") }}'}
      - {name: leverage, description: '{{ doc("leverage") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: value, description: '{{ doc("value") }}'}
unit_tests:
  - name: a_count_that_was_already_split_is_not_split_again
    model: int_daily__filed_figures
    description: >
      A and B split in two between the second period's end and its filing. A's count is from before the split, and B's
      was restated for it.
    given:
      - input: ref('int_daily__prices')
        rows: []
      - input: ref('stg_filings')
        format: csv
        rows: |
          row_id,security_id,period_end,filed_on,shares_outstanding
          1,A,2023-12-31,2024-02-01,100
          2,A,2024-03-31,2024-05-01,101
          3,B,2023-12-31,2024-02-01,100
          4,B,2024-03-31,2024-05-01,202
      - input: ref('int_daily__split_factors')
        format: csv
        rows: |
          security_id,ex_date,date,split_factor
          A,2024-04-15,2024-04-15,2
          B,2024-04-15,2024-04-15,2
    expect:
      format: csv
      rows: |
        row_id,value
        1,100
        2,101
        3,100
        4,101
