models:
  - name: int_funds__quarter_totals
    description: >
      One row for each fund and quarter with a report or properties. It has the totals that are checked before
      publication, beside those of the previous quarter.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: nav, description: "Net asset value at the quarter's end, in dollars."}
      - {name: gav, description: "Gross asset value at the quarter's end, in dollars."}
      - {name: opening_nav, description: '{{ doc("opening_nav") }}'}
      - {name: opening_gav, description: '{{ doc("opening_gav") }}'}
      - {name: real_estate_appreciation, description: "Realised and unrealised appreciation of real estate, net of capex, in dollars."}
      - {name: expected_nav, description: '{{ doc("expected_nav") }}'}
      - {name: nav_gap, description: '{{ doc("nav_gap") }}'}
      - {name: weighted_equity, description: '{{ doc("weighted_equity") }}'}
      - {name: net_return, description: '{{ doc("net_return") }}'}
      - {name: gross_return, description: '{{ doc("gross_return") }}'}
      - {name: income_return, description: '{{ doc("income_return") }}'}
      - {name: property_row_id, description: '{{ doc("property_row_id") }}'}
      - {name: property_value, description: '{{ doc("property_value") }}'}
      - {name: net_sales, description: '{{ doc("net_sales") }}'}
      - {name: property_growth, description: '{{ doc("property_growth") }}'}
      - {name: property_yield, description: '{{ doc("property_yield") }}'}
      - {name: property_appreciation, description: '{{ doc("property_appreciation") }}'}
      - {name: followed_value, description: '{{ doc("followed_value") }}'}
      - {name: last_property_row_id, description: '{{ doc("last_property_row_id") }}'}
      - {name: last_property_value, description: '{{ doc("last_property_value") }}'}
      - {name: last_property_yield, description: '{{ doc("last_property_yield") }}'}
unit_tests:
  - name: funds_a_quarters_properties_are_summed
    model: int_funds__quarter_totals
    description: >
      Two properties of 100 each close at 110 and are sold at 120, with 10 of capex and 4 of income.
    given:
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          fund_id,period_end,opening_value,capital_value,sale_price,capex,noi,held_from,held_to
          A,2024-03-31,100,110,,10,2,1,3
          A,2024-03-31,100,,120,,2,1,3
      - input: ref('int_funds__reports')
        rows: []
      - input: ref('int_funds__fund_returns')
        rows: []
    expect:
      format: csv
      rows: |
        property_value,net_sales,property_growth,property_yield,property_appreciation
        110,120,1.15,0.02,0.1
