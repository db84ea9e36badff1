models:
  - name: int_reit__released_components
    description: >
      One row for each index, day and component, as a release would freeze it. After an index's last published
      close, these come from the published holdings carried forward. Before it, and for a new index, they are the
      estimate's.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: weight, description: '{{ doc("weight") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
unit_tests:
  - name: reit_a_release_freezes_the_components_that_stand
    model: int_reit__released_components
    description: >
      Index i is published to the 2nd, so its 3rd is from the published holdings. Index j is new, and takes the
      estimate's. Of A's rise of 60%, 10 points are catch-up.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,date
          i,2024-01-02
      - input: ref('int_reit__positions')
        format: csv
        rows: |
          portfolio,variant,date,security_id,opening_value,closing_value,caught_up_value,is_standing
          i,price,2024-01-03,A,1,1.6,0.1,true
      - input: ref('int_reit__components')
        format: csv
        rows: |
          index_id,period_end,component_id,contribution
          i,2024-01-02,Z,0.1
          i,2024-01-03,Z,0.2
          j,2024-01-03,Z,0.3
      - input: ref('int_reit__standing_sectors')
        rows: []
    expect:
      format: csv
      rows: |
        index_id,period_end,component_id,contribution
        i,2024-01-02,Z,0.1
        i,2024-01-03,A,0.5
        j,2024-01-03,Z,0.3
