models:
  - name: int_home__areas
    description: >
      One row for each area that is in a market, with the cleaning parameters that apply to its sales before they are
      assigned to markets. Markets that share an area must agree on these parameters.
    data_tests:
      - has_no_faults: {name: markets_that_share_an_area_agree}
    columns:
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: nominal_price, description: "A sale at or below this price is set aside as no market sale. It is in dollars, or in the market's own currency when set for one market. Raising it sets more sales aside."}
      - {name: suspect_ratio, description: A sale is set aside if its price is over this many times above or below the period's median for its area and property type. Raising it sets fewer sales aside.}
      - {name: townhouses, description: 'How sales of townhouses are treated. With category, they are a category of home with indexes of its own. With out_of_scope, they are set aside.'}
      - {name: bulk_sales, description: 'At least this many sales in one area on one day at one price that is not round, with no deed id, are set aside as one bulk purchase. Raising it sets fewer aside, and 0 sets none aside.'}
      - {name: list_price_step, description: "A price that is a multiple of this amount, in the market's currency, counts as round, and is never taken for a share of a bulk purchase. Raising it tends to set more sales aside."}
      - {name: block_address_sales, description: 'An address that sells this many times within block_address_months is taken to name a whole building, and no longer identifies one home. Raising it affects fewer addresses, and 0 affects none.'}
      - {name: block_address_months, description: The number of months over which an address's sales are counted to tell whether it names a whole building. Raising it takes more addresses for buildings.}
      - {name: address_places, description: 'How a sale with no neighborhood is placed. With derived, its neighborhood and block are read from its address. With unused, it is left out of the constant-quality index.'}
      - {name: months_a_period, description: '{{ doc("months_a_period") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
unit_tests:
  - name: home_markets_that_share_an_area_must_clean_it_alike
    model: int_home__areas
    description: >
      Markets m and n agree about a. Markets m and o differ about b.
    given:
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,currency,nominal_price,suspect_ratio,townhouses
          m,USD,10,10,category
          n,USD,10,10,category
          o,USD,20,10,category
      - input: ref('int_home__market_counties')
        format: csv
        rows: |
          market_id,area_code
          m,a
          n,a
          m,b
          o,b
    expect:
      format: csv
      rows: |
        area_code,fault
        a,
        b,"m and o share area b, and differ in currency or in a parameter of cleaning, such as nominal_price. Make them agree."
