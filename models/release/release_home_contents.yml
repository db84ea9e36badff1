models:
  - name: release_home_contents
    description: >
      One row for each value, index, period of evidence and decision that the next home release would contain.
    columns:
      - {name: part, description: '{{ doc("contents__part") }}'}
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: scope, description: '{{ doc("scope") }}'}
      - {name: decision_id, description: '{{ doc("decision_id") }}'}
unit_tests:
  - name: a_release_holds_its_ready_values_and_only_the_restatements_that_acted
    model: release_home_contents
    description: >
      Decision d retracts a value of a, which so has no components, and reopens b without changing it. Decision e
      changes nothing, and is left out. The value of c is not due.
    given:
      - input: ref('release_home')
        format: csv
        rows: |
          index_id,period_end,status,proposed_level,reopened_by
          a,2024-01-31,ready,,[d]
          a,2024-02-29,ready,1,
          b,2024-01-31,published,1,[d]
          c,2024-02-29,not_due,1,
      - input: ref('int_home__indexes')
        format: csv
        rows: |
          index_id,scope
          a,m
          c,n
      - input: ref('stg_decisions')
        format: csv
        rows: |
          decision_id,family,action,is_recorded
          d,home,restate,false
          e,home,restate,false
          f,all,withdraw_file,false
          g,reit,accept,false
    expect:
      format: csv
      rows: |
        part,index_id,period_end,scope,decision_id
        levels,a,2024-01-31,,
        levels,a,2024-02-29,,
        values,a,2024-02-29,,
        indexes,a,,,
        indexes,b,,,
        evidence,,2024-01-31,m,
        evidence,,2024-02-29,m,
        decisions,,,,d
        decisions,,,,f
