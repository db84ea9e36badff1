models:
  - name: int_reit__schedule
    description: >
      One row for each rebalance, which follows the close of each month's third Friday. In March, June, September and
      December it brings in the companies selected on the Thursday before. A holiday moves either day earlier. The last
      trading day of the base year is a rebalance too.
    columns:
      - {name: date, description: '{{ doc("date") }}'}
      - {name: is_reconstitution, description: '{{ doc("is_reconstitution") }}'}
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: effective_date, description: '{{ doc("effective_date") }}'}
      - {name: has_data, description: '{{ doc("has_data") }}'}

unit_tests:
  - name: reit_holidays_move_the_days_back
    model: int_reit__schedule
    description: >
      Good Friday 2019 and Juneteenth 2026 are third Fridays, so the rebalance is on the Thursday. In March 2019,
      which starts on a Friday, selection is on the second Thursday.
    given:
      - input: ref('int_daily__days')
        format: csv
        rows: |
          date,has_data
          2019-03-14,true
          2019-03-15,true
          2019-04-18,true
          2019-04-22,true
          2026-06-17,true
          2026-06-18,true
          2026-06-22,true
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          base_year
          2005
    expect:
      format: csv
      rows: |
        date,is_reconstitution,selection_date
        2019-03-15,true,2019-03-14
        2019-04-18,false,2019-03-14
        2026-06-18,true,2026-06-18
