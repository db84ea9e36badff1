models:
  - name: int_home__fisher_links
    description: >
      One row for each market, stratum (a category and price tier) and period after the stratum's first. It gives the
      ratio of the market's prices to the previous period's by the Laspeyres, Paasche and Fisher formulas, and the
      stratum's exact part of the Fisher change. (Methodology steps 8A, 8C and 8E.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component_id, description: '{{ doc("component_id") }}'}
      - {name: laspeyres_link, description: '{{ doc("laspeyres_link") }}'}
      - {name: paasche_link, description: '{{ doc("paasche_link") }}'}
      - {name: fisher_link, description: '{{ doc("fisher_link") }}'}
      - {name: contribution, description: '{{ doc("contribution") }}'}

unit_tests:
  - name: home_fisher_is_the_geometric_mean
    model: int_home__fisher_links
    description: >
      Laspeyres is 400/100 and Paasche 100/100, so Fisher is 2. Stratum c is new, and joins next month.
    given:
      - input: ref('int_home__stratum_weights')
        format: csv
        rows: |
          market_id,component_id,period_end,price,weight
          m,a,2024-01-31,100,1
          m,b,2024-01-31,100,0
          m,a,2024-02-29,400,0
          m,b,2024-02-29,100,1
          m,c,2024-02-29,999,1
    expect:
      format: csv
      rows: |
        component_id,laspeyres_link,paasche_link,fisher_link
        a,4,1,2
        b,4,1,2
