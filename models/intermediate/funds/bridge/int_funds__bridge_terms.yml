models:
  - name: int_funds__bridge_terms
    description: >
      One row for each fund, quarter and step from the return of its properties to the return of the fund, such as debt
      or cash. It gives what the step adds to the return's numerator and denominator. Both are null if the fund gave no
      data for the step.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: item, description: '{{ doc("item") }}'}
      - {name: numerator, description: '{{ doc("numerator") }}'}
      - {name: income, description: '{{ doc("income") }}'}
      - {name: denominator, description: '{{ doc("denominator") }}'}
