models:
  - name: reit_selections
    description: >
      One row for each selection day and REIT, with its size and why it is in or out of its sector's index. The figures
      are recalculated from today's data.
    config:
      meta:
        audience: public
        key: [selection_date, security_id]
    columns:
      - {name: selection_date, data_type: date, description: '{{ doc("selection_date") }}'}
      - {name: effective_date, data_type: date, description: '{{ doc("effective_date") }}'}
      - {name: sector, data_type: varchar, description: '{{ doc("sector") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: is_selected, data_type: boolean, description: '{{ doc("is_selected") }}'}
      - {name: outcome, data_type: varchar, description: '{{ doc("outcome") }}'}
      - {name: rank, data_type: bigint, description: '{{ doc("rank") }}'}
      - {name: market_cap, data_type: double, description: '{{ doc("market_cap") }}'}
      - {name: enterprise_value, data_type: double, description: '{{ doc("enterprise_value") }}'}
      - {name: filing_period, data_type: date, description: '{{ doc("filing_period") }}'}
      - {name: filed_on, data_type: date, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: assumptions, data_type: varchar, description: '{{ doc("assumptions") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
