models:
  - name: int_home__fisher_chain
    description: >
      One row for each market and period, with the composite price before smoothing. It starts at 1, and is multiplied
      in each period by the Fisher ratio of that period's prices to the previous period's. (Methodology step 8F.)
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: fisher_chain, description: '{{ doc("fisher_chain") }}'}
unit_tests:
  - name: home_the_chain_multiplies_the_links
    model: int_home__fisher_chain
    description: >
      1, then x 1.1, no link, and x 0.5.
    given:
      - input: ref('int_home__fisher_links')
        format: csv
        rows: |
          market_id,period_end,fisher_link
          m,2024-02-29,1.1
          m,2024-02-29,1.1
          m,2024-04-30,0.5
      - input: ref('int_home__market_months')
        format: csv
        rows: |
          market_id,period_end
          m,2024-01-31
          m,2024-02-29
          m,2024-03-31
          m,2024-04-30
    expect:
      format: csv
      rows: |
        period_end,fisher_chain
        2024-01-31,1
        2024-02-29,1.1
        2024-03-31,1.1
        2024-04-30,0.55
