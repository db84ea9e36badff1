models:
  - name: fund_eligibility
    description: >
      Confidential. One row for each series, fund and quarter, with whether the fund is a member, why, and the figures
      that its eligibility tests used. The figures are recalculated from today's data.
    columns:
      - {name: series, data_type: varchar, description: '{{ doc("series") }}'}
      - {name: fund_id, data_type: varchar, description: The fund.}
      - {name: period_end, data_type: date, description: '{{ doc("period_end") }}'}
      - {name: is_member, data_type: boolean, description: '{{ doc("funds__is_member") }}'}
      - {name: outcome, data_type: varchar, description: '{{ doc("outcome") }}'}
      - {name: breach_quarters, data_type: integer, description: '{{ doc("breach_quarters") }}'}
      - {name: breaches, data_type: varchar, description: '{{ doc("breaches") }}'}
      - {name: gav, data_type: double, description: "Gross asset value at the quarter's end, in dollars."}
      - {name: core_type_share, data_type: double, description: '{{ doc("core_type_share") }}'}
      - {name: stabilised_share, data_type: double, description: '{{ doc("stabilised_share") }}'}
      - {name: largest_type_share, data_type: double, description: '{{ doc("largest_type_share") }}'}
      - {name: mean_ltv, data_type: double, description: '{{ doc("mean_ltv") }}'}
      - {name: assumptions, data_type: varchar, description: '{{ doc("assumptions") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
