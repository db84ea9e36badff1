models:
  - name: int_home__areas
    description: >
      One row for each area that is in a market, with the cleaning parameters that apply to its sales before they are
      assigned to markets. Markets that share an area must agree on these parameters.
    data_tests:
      - has_no_faults: {name: markets_that_share_an_area_agree}
    columns:
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: nominal_price, description: 'A price at or below this is not a market sale, in dollars.'}
      - {name: suspect_ratio, description: A price this many times above or below its month's median is suspect.}
      - {name: townhouses, description: What becomes of townhouses.}
      - {name: bulk_sales, description: 'This many sales in one area on one day at one odd price, with no deed id, are one bulk sale. Raising it sets fewer aside, and 0 sets none aside.'}
      - {name: list_price_step, description: "A price that is a multiple of this, in the market's currency, is a list price and never a bulk sale. Raising it sets more aside."}
      - {name: block_address_sales, description: 'An address that sells this many times in block_address_months names a block, and no longer stands for one home. At 0 every address does.'}
      - {name: block_address_months, description: The months over which an address's sales are counted. Raising it takes more addresses for blocks.}
      - {name: address_places, description: Whether a sale with no neighborhood takes its neighborhood and block from its address.}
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
