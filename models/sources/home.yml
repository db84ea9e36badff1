sources:
  - name: inbox
    schema: raw
    tables:
      - name: nyc_sales
        description: >-
          The New York City Department of Finance's annual and rolling sales files, as published. One row for each lot
          or flat in each sale.
        config:
          meta:
            dated_by: sale_date
            tolerant: true
            edition:
              key: borough, block, lot, address, apartment_number, sale_date
              date: sale_date
              likeness: block, lot, sale_price
              place: borough
              figures: sale_price, gross_square_feet
              asks_on_conflict: false
              are_sales: true
          loaded_at_query: select coalesce(max(reaches), current_date)::timestamp from raw.files where feed = 'nyc_sales'
          freshness: {warn_after: {count: 75, period: day}, error_after: {count: 135, period: day}}
        columns:
          - name: borough
            data_type: varchar
            description: "The borough's number, 1 to 5, or its name."
            config: {meta: {required: true, kind: code}}
          - {name: neighborhood, data_type: varchar, description: The city's name for the neighborhood.}
          - name: building_class_category
            data_type: varchar
            description: A code and a label. Only the code is used.
            config: {meta: {required: true, may_be_blank: true}}
          - name: block
            data_type: varchar
            description: The tax block.
            config: {meta: {required: true, kind: key}}
          - name: lot
            data_type: varchar
            description: The tax lot.
            config: {meta: {required: true, kind: key}}
          - name: address
            data_type: varchar
            description: "The street address, which often ends with the apartment."
            config: {meta: {required: true, may_be_blank: true}}
          - name: apartment_number
            data_type: varchar
            description: The apartment.
            config: {meta: {required: true, may_be_blank: true}}
          - name: gross_square_feet
            data_type: double
            description: "The building's floor area, in square feet."
            config: {meta: {kind: whole}}
          - name: year_built
            data_type: integer
            description: The year of construction. 0 means unknown.
            config: {meta: {descriptive: true}}
          - name: building_class_at_time_of_sale
            data_type: varchar
            description: The two-character building class.
            config: {meta: {required: true, may_be_blank: true, aliases: [building_class_at_time_of]}}
          - name: sale_price
            data_type: double
            description: "The price of the whole deal, in dollars."
            config: {meta: {required: true, kind: whole}}
          - name: sale_date
            data_type: date
            description: The day of the sale.
            config: {meta: {required: true}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
      - name: home_sales
        description: >-
          Home sales from any register. One row for each sale, which is identified by its area, property and day, or by
          its sale_id within its register, or else by the whole row.
        config:
          meta:
            dated_by: sale_date
            tolerant: true
            edition:
              key: >-
                if(sale_id is not null, hash(coalesce(register, ltrim(upper(coalesce(area_code, county_fips)), '0')), sale_id),
                hash(coalesce(area_code, county_fips), property_id, sale_date))
              date: sale_date
              likeness: hash(coalesce(property_id, sale_id), sale_price)
              without_id:
                when: sale_id is null and property_id is null
                # The k-th copy of a row is the same sale as its k-th copy in another edition.
                key: >-
                  hash(area_code, county_fips, property_type, address, floor_area, block_id, sale_date, sale_price,
                  row_number() over (partition by file_id, area_code, county_fips, property_type, address, floor_area, block_id,
                  sale_date, sale_price order by row_id))
                # Without an address to go by, the digits of a price are the same in cents and in thousands.
                likeness: >-
                  hash(area_code, county_fips, property_type, address, floor_area, block_id, sale_date,
                  if(address is null, trim(replace(sale_price::varchar, '.', ''), '0'), null),
                  row_number() over (partition by file_id, area_code, county_fips, property_type, address, floor_area, block_id,
                  sale_date, if(address is null, trim(replace(sale_price::varchar, '.', ''), '0'), null) order by row_id))
              place: ltrim(upper(coalesce(area_code, county_fips)), '0')
              figures: sale_date, sale_price, property_type, floor_area
              asks_on_conflict: false
              are_sales: true
          loaded_at_query: select coalesce(max(reaches), current_date)::timestamp from raw.files where feed = 'home_sales'
          freshness: {warn_after: {count: 105, period: day}, error_after: {count: 165, period: day}}
        columns:
          - name: county_fips
            data_type: varchar
            description: "A US county's five-digit FIPS code. Give this or area_code."
            config: {meta: {required_unless: area_code, kind: fips, never_inherited: true}}
          - name: property_id
            data_type: varchar
            description: "The dwelling's id, unique in its area, if the register has one."
            config: {meta: {never_blank: true, kind: key}}
          - name: sale_date
            data_type: date
            description: The day of the sale. A month alone stands for its last day.
            config: {meta: {required: true, kind: period}}
          - name: sale_price
            data_type: double
            description: "The price of the whole deal, in its market's currency."
            config: {meta: {required: true, kind: whole, any_currency: true}}
          - name: property_type
            data_type: varchar
            description: "one_family, townhouse (or terraced, semi_detached), condo or coop. Any other is out of scope. Without the column, homes are unclassified."
            config: {meta: {never_blank: true, kind: code}}
          - name: year_built
            data_type: integer
            description: The year of construction. 0 means unknown.
            config: {meta: {descriptive: true}}
          - {name: address, data_type: varchar, description: "The address of the dwelling. It stands in for a missing property_id, and its parts for a missing neighborhood and block."}
          - name: deed_id
            data_type: varchar
            description: "The deed's id, which shows dwellings that were sold together."
            config: {meta: {kind: key}}
          - name: area_code
            data_type: varchar
            description: "Any text that names the area, such as a district. Case does not matter."
            config: {meta: {never_inherited: true}}
          - name: floor_area
            data_type: double
            description: "The floor area, in any one unit."
            config: {meta: {sign: not_negative, descriptive: true}}
          - name: neighborhood
            data_type: varchar
            description: "A part of the area with like prices."
          - name: block_id
            data_type: varchar
            description: "A street, block or postcode within it."
          - name: is_new
            data_type: boolean
            description: "Whether it is newly built. It replaces the test on year_built."
          - name: tax_to_add
            data_type: double
            description: "The rate of sales tax that the price leaves out, which is added."
            config: {meta: {kind: share, never_inherited: true}}
          - name: sale_id
            data_type: varchar
            description: "The register's id for the record, by which a later row changes or deletes it."
            config: {meta: {kind: key}}
          - name: register
            data_type: varchar
            description: "The name of the register that gave the sale_id. Without it, an id means something only within its market."
            config: {meta: {kind: code}}
          - name: record_status
            data_type: varchar
            description: "What the row does to its record."
            config: {meta: {kind: code, values: [added, changed, deleted, not_market]}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
      - name: home_references
        description: >-
          Another publisher's index for a home market, used only for comparison, in the scorecard and on the site. One
          row for each market and month or quarter.
        config:
          meta:
            dated_by: period_end
            edition:
              key: market_id, period_end
              date: period_end
              asks_on_conflict: false
        columns:
          - name: market_id
            data_type: varchar
            description: The market that it is compared with.
            config: {meta: {required: true, kind: code}}
          - name: period_end
            data_type: date
            description: The month or quarter.
            config: {meta: {required: true, kind: period}}
          - name: level
            data_type: double
            description: Its level, on any base.
            config: {meta: {required: true, may_be_blank: true, sign: positive, any_currency: true}}
          - {name: index_name, data_type: varchar, description: "The name to show for it. Default: one made from the file's name."}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
      - name: markets
        description: >-
          Home markets to add to those that come with Plumbline. One row for each market and area in it.
        config:
          meta:
            edition:
              key: market_id, coalesce(area_code, county_fips)
              asks_on_conflict: false
        columns:
          - name: market_id
            data_type: varchar
            description: "The market's part of its index ids, such as milwaukee."
            config: {meta: {required: true, kind: code}}
          - name: market_name
            data_type: varchar
            description: The name to show.
            config: {meta: {required: true}}
          - name: county_fips
            data_type: varchar
            description: A US county of the market. Give this or area_code.
            config: {meta: {required_unless: area_code, kind: fips, never_inherited: true}}
          - name: new_construction_years
            data_type: integer
            description: Replaces the parameter of that name in this market.
            config: {meta: {sign: not_negative}}
          - name: area_code
            data_type: varchar
            description: "An area of the market, as home_sales names it."
            config: {meta: {never_inherited: true}}
          - name: currency
            data_type: varchar
            description: "The ISO code of its prices, such as GBP. Default: USD."
          - name: frequency
            data_type: varchar
            description: "How often it publishes. Default: month."
            config: {meta: {kind: code, values: [month, quarter, monthly, quarterly]}}
          - name: country
            data_type: varchar
            description: "Whose holidays move its due dates, such as IE or GB-SCT. Default: the currency's country."
          - name: settle_months
            data_type: integer
            description: "How many of the newest months of data stay provisional. Default: 1."
            config: {meta: {sign: positive}}
          - name: starts_on
            data_type: date
            description: "The day on or after which it starts. Default: the first month from which it has enough sales."
            config: {meta: {kind: period_start}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
      - name: consumer_prices
        description: >-
          A consumer price index, which gives the real levels in the mart home_statistics. One row for each country and
          month, or quarter. A fault in it never stops a release.
        config:
          meta:
            dated_by: period_end
            edition:
              key: upper(country), last_day(period_end)
              date: period_end
              asks_on_conflict: false
        columns:
          - name: country
            data_type: varchar
            description: "The country's two-letter code, as in the markets feed, such as US or IE."
            config: {meta: {required: true}}
          - name: period_end
            data_type: date
            description: The month or quarter.
            config: {meta: {required: true, kind: period}}
          - name: level
            data_type: double
            description: Its level, on any base.
            config: {meta: {required: true, may_be_blank: true, sign: positive}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
      - name: regions
        description: >-
          Groups of home markets, each of which gets a series in the mart home_statistics. One row for each region and
          market in it. The last delivery that names a region defines it. A fault in it never stops a release.
        config:
          meta:
            edition:
              key: region_id, market_id
              asks_on_conflict: false
        columns:
          - name: region_id
            data_type: varchar
            description: "The region's part of its index id, such as tri_state."
            config: {meta: {required: true, kind: code}}
          - name: region_name
            data_type: varchar
            description: The name to show.
            config: {meta: {required: true}}
          - name: market_id
            data_type: varchar
            description: A market of the region.
            config: {meta: {required: true, kind: code}}
          - name: weight
            data_type: double
            description: "The market's weight, on any scale, such as its count of homes. Default: last year's value of sales."
            config: {meta: {sign: positive, any_currency: true}}
          - {name: available_on, data_type: date, description: "The day the row became known. Without it, the row's own date counts."}
          - {name: row_id, data_type: bigint, description: '{{ doc("row_id") }}'}
          - {name: file_id, data_type: bigint, description: '{{ doc("file_id") }}'}
          - {name: row_number, data_type: bigint, description: '{{ doc("row_number") }}'}
          - {name: problem, data_type: varchar, description: '{{ doc("problem") }}'}
          - {name: problem_detail, data_type: varchar, description: '{{ doc("problem_detail") }}'}
