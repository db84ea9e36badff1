models:
  - name: int_reit__figures
    description: >
      The divisor that a release freezes with each level.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: topic, description: '{{ doc("topic") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: value, description: '{{ doc("value") }}'}
unit_tests:
  - name: reit_the_divisor_is_frozen_with_its_level
    model: int_reit__figures
    description: >
      After the published 2nd it is that of the standing holdings. The composite's is 1.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,date
          p.price,2024-01-02
      - input: ref('int_reit__standing_values')
        format: csv
        rows: |
          index_id,period_end,divisor
          p.price,2024-01-03,0.4
      - input: ref('int_reit__estimates')
        format: csv
        rows: |
          index_id,period_end
          p.price,2024-01-02
          p.price,2024-01-03
          reit.composite.price,2024-01-03
      - input: ref('int_reit__levels')
        format: csv
        rows: |
          portfolio,variant,date,divisor,is_standing
          p,price,2024-01-02,0.9,false
          p,price,2024-01-03,0.8,false
    expect:
      format: csv
      rows: |
        index_id,period_end,value
        p.price,2024-01-02,0.9
        p.price,2024-01-03,0.4
        reit.composite.price,2024-01-03,1
