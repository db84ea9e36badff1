models:
  - name: int_home__market_parameters
    description: >
      One row for each market, with its settings and every parameter as it applies there. In a quarterly market, lengths
      of time are converted to quarters, so launch_months is 12. A month in the name of a later model or column then
      means a quarter.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: market_name, description: The name to show.}
      - {name: currency, description: '{{ doc("currency") }}'}
      - {name: country, description: '{{ doc("country") }}'}
      - {name: months_a_period, description: '{{ doc("months_a_period") }}'}
      - {name: own_parameters, description: '{{ doc("own_parameters") }}'}
      - {name: nominal_price, description: 'A price at or below this is not a market sale, in dollars.'}
      - {name: suspect_ratio, description: A price this many times above or below its month's median is suspect.}
      - {name: bottom_share, description: 'The cheapest share of each market, month and category that is dropped.'}
      - {name: fence_iqr_multiple, description: 'How far the fences stand from the quartiles, in interquartile ranges.'}
      - {name: max_missing_share, description: A series missing more than this share of its months is not seasonally adjusted.}
      - {name: level_variance, description: The monthly variance of the log level's noise.}
      - {name: slope_variance, description: The monthly variance of the log slope's noise.}
      - {name: slope_damping, description: The share of the slope that lasts to the next month.}
      - {name: first_slope_variance, description: The variance of the slope at the first observation.}
      - {name: min_observation_variance, description: The floor on an observation's variance.}
      - {name: band_deviations, description: 'Half the width of the 95% band, in standard deviations.'}
      - {name: base_value, description: An index's first level.}
      - {name: max_dropped_share, description: A new edition that leaves out a larger share of its rows is held.}
      - {name: gate_level_errors, description: "Where a file begins or ends, and in the newest periods, a price move of more than this many of the market's usual deviations is held. Raising it holds fewer periods."}
      - {name: gate_shape_errors, description: 'A move in the raw prices of the market, or of one property type, by more than this many usual deviations is always held. Raising it holds fewer periods.'}
      - {name: gate_min_error, description: 'However calm a market has been, its usual deviation is at least this share of its sampling error. Raising it holds fewer periods in calm markets.'}
      - {name: gate_min_move, description: 'The smallest price move that matters, in logs, so 0.06 is about 6%. Raising it holds fewer periods.'}
      - {name: gate_gap_move, description: 'The extra price move, in logs, that is allowed for each month with no data. Raising it holds fewer periods after a gap.'}
      - {name: gate_few_share, description: A period has too few sales if it has under this share of the lowest recent count. Raising it holds more periods.}
      - {name: gate_file_share, description: A file is short if its first period has under this share of the lowest recent count of sales. It is held if prices moved too. Raising it holds more periods.}
      - {name: gate_lost_share, description: "An area's usable rows, or the sales of a type or an area, count as lost under this fraction of their usual share. Raising it holds more periods."}
      - {name: gate_many_ratio, description: A period has too many sales if it has over this many times the highest recent count. Raising it holds fewer periods.}
      - {name: gate_count_errors, description: A count of sales within this many standard deviations of the recent counts is never doubted. Raising it holds fewer periods in thin markets.}
      - {name: gate_repeat_share, description: A period is held if more than this share of its sales repeat those of an earlier period. Raising it holds fewer periods.}
      - {name: gate_file_effect, description: "One file or one property type is doubted only if it moves the market's prices by more than this, in logs. Raising it holds fewer periods."}
      - {name: gate_max_drift, description: 'A value is held if its catch-up for late or corrected data is larger than this fraction, and than its 95% band. Raising it holds fewer.'}
      - {name: gate_clear_errors, description: A lasting price move of more than this many of the market's usual deviations is held. So is a loss of round prices or of part of the market that is as unlikely. Raising it holds fewer periods.}
      - {name: gate_step_errors, description: A price move of more than this many of the market's usual deviations is held if an odd count of sales explains it. Raising it holds fewer periods.}
      - {name: gate_missing_share, description: "A missing price range, type, area or neighborhood is doubted only if it usually brings this share of the market's sales. Raising it holds fewer periods."}
      - {name: other_nominal_price, description: 'The same in any other currency, unless the market sets its own nominal_price.'}
      - {name: stub_share, description: A first month with a smaller share of the next three's sales is not the base.}
      - {name: complete_share, description: The data end with the last month that has this share of the usual rows.}
      - {name: quality_max_residual, description: What is left of a sale's log price is clipped to this in a fit.}
      - {name: quality_max_slope, description: The largest size slope.}
      - {name: quality_block_prior, description: A block's effect is shrunk as if it had this many more sales with none.}
      - {name: quality_clip_deviations, description: Adjusted log prices are clipped to this many robust deviations from their median.}
      - {name: quality_variance_factor, description: A month's variance is this times its squared robust deviation over its sales.}
      - {name: gate_cell_share, description: The constant-quality index is held if the share of sales in known neighborhoods falls under this fraction of its usual share. Raising it holds more periods.}
      - {name: repeat_max_return, description: A pair whose log return a year is further than this from zero is left out.}
      - {name: band_method_error, description: "The error in logs, from the filter's lag and the seasonal factors, that the band adds."}
      - {name: disruption_share, description: "A period is disrupted if areas that usually bring this share of the market's sales have all but stopped. Raising it disrupts fewer periods. At 0, each area needs min_county_sales."}
      - {name: stopped_share, description: An area has all but stopped if it has under this share of the sales expected of it. Raising it disrupts more periods.}
      - {name: launch_usable_share, description: A market starts only where this share of the launch window's periods have enough sales. Raising it can make the start later.}
      - {name: list_price_step, description: "A price that is a multiple of this, in the market's currency, is a list price and never a bulk sale. Raising it sets more aside."}
      - {name: new_construction_years, description: A first sale within this many years of the year built is new construction.}
      - {name: fence_months, description: The months over which fences are averaged.}
      - {name: min_county_sales, description: 'A period in which a market has fewer sales left than this is disrupted, and is not published. Raising it publishes fewer thin periods.'}
      - {name: launch_months, description: The months in the launch window. X-13 needs 36.}
      - {name: weight_months, description: The months of sales behind a category's weight.}
      - {name: thin_sales, description: A value resting on fewer sales is flagged as thin.}
      - {name: due_days, description: The days from a month's end to its release.}
      - {name: max_dropped_rows, description: A new edition of a file may always leave out this many rows.}
      - {name: gate_min_sales, description: 'The fewest sales on which the gate judges the prices of a period, a type or a file. Raising it judges fewer.'}
      - {name: gate_recent_months, description: 'How many earlier periods a period is compared with, and how many of the latest count as newest. Raising it gives a steadier but older comparison.'}
      - {name: gate_history_months, description: The months over which a market's usual count of sales and its usual share in known neighborhoods are taken. Raising it looks further back.}
      - {name: small_area_sales, description: Used only where disruption_share is 0. An area that starts with fewer sales a period than this cannot disrupt its market alone.}
      - {name: restart_gap_months, description: 'After a gap this long, the filter starts afresh. 0 is never.'}
      - {name: stale_months, description: An index with no sale for this long is not published. 0 is never.}
      - {name: quality_cell_sales, description: A neighborhood and category with this many sales in the window is a cell.}
      - {name: quality_month_sales, description: A month with fewer sales in cells has no constant-quality value.}
      - {name: repeat_min_months, description: The least months between the two sales of a pair.}
      - {name: repeat_short_years, description: A repeat-sales index on fewer years of data is flagged.}
      - {name: stopped_min_sales, description: An area is taken to have stopped only if this many sales were expected of it. Raising it ignores larger areas.}
      - {name: stub_years, description: A short first period is a stub only if it is also short of the same period in this many following years. At 0 they are not looked at.}
      - {name: settle_months, description: 'How many of the newest months of data stay provisional, as late reports are still arriving. Raising it publishes later.'}
      - {name: bulk_sales, description: 'This many sales in one area on one day at one odd price, with no deed id, are one bulk sale. Raising it sets fewer aside, and 0 sets none aside.'}
      - {name: block_address_sales, description: 'An address that sells this many times in block_address_months names a block, and no longer stands for one home. At 0 every address does.'}
      - {name: block_address_months, description: The months over which an address's sales are counted. Raising it takes more addresses for blocks.}
      - {name: fence_scope, description: Whether each category has its own fences.}
      - {name: townhouses, description: What becomes of townhouses.}
      - {name: band_base, description: Whether the band allows for the uncertainty of the base.}
      - {name: starts_on, description: 'The day on or after which a market starts, in place of the rules on stubs and the launch window. 1900-01-01 leaves it to those rules.'}
      - {name: address_places, description: Whether a sale with no neighborhood takes its neighborhood and block from its address.}
      - {name: methodology_version, description: The name of this set of parameters. It must change when they do.}
      - {name: as_of, description: '{{ doc("as_of") }}'}
unit_tests:
  - name: a_market_has_its_own_currency_period_and_parameters
    model: int_home__market_parameters
    description: >
      The dollar threshold stays out of the market in pounds, whose launch of 36 months is 12 quarters. Only Tampa has
      its own bottom share.
    given:
      - input: ref('stg_markets')
        format: csv
        rows: |
          market_id,currency,frequency
          leeds,GBP,quarter
      - input: ref('markets')
        format: csv
        rows: |
          market_id
          tampa
      - input: ref('int_home__market_overrides')
        format: csv
        rows: |
          market_id,parameter,value
          tampa,bottom_share,0.25
      - input: ref('int_home__parameters')
        format: csv
        rows: |
          nominal_price,other_nominal_price,launch_months,bottom_share
          10000,1,36,0.03
    expect:
      format: csv
      rows: |
        market_id,country,nominal_price,launch_months,bottom_share
        leeds,GB,1,12,0.03
        tampa,US,10000,36,0.25
