models:
  - name: int_funds__structure
    description: >
      One row for each series, quarter and part of the funds' structure, such as property, debt or cash. It gives the
      part's opening share of gross asset value, and its effect on the return, split into income and appreciation. The
      part named other takes the remainder, so the effects add up to the return after fees. (Methodology rule 17.)
    columns:
      - {name: series, description: '{{ doc("series") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: component, description: '{{ doc("component") }}'}
      - {name: weight, description: '{{ doc("funds__weight") }}'}
      - {name: effect, description: '{{ doc("effect") }}'}
      - {name: income_effect, description: '{{ doc("income_effect") }}'}
      - {name: appreciation_effect, description: '{{ doc("appreciation_effect") }}'}
