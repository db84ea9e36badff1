models:
  - name: fund_structure
    description: >
      For member funds. One row for each series, quarter and part of the funds' structure, such as property, debt or
      cash. It gives the part's opening share of gross asset value and its effect on the return, split into income and
      appreciation, as published.
    config:
      meta:
        audience: members
        key: [series, period_end, component]
    columns:
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: weight, data_type: double, description: '{{ doc("funds__weight") }}'}
      - {name: effect, data_type: double, description: '{{ doc("effect") }}'}
      - {name: income_effect, data_type: double, description: '{{ doc("income_effect") }}'}
      - {name: appreciation_effect, data_type: double, description: '{{ doc("appreciation_effect") }}'}
      - {name: release_id, data_type: varchar, description: '{{ doc("release_id") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
