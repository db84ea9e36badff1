models:
  - name: int_home__market_parameters
    description: >
      One row for each market, with its settings and every parameter as it applies there. In a quarterly market the
      lengths of time count quarters, so that launch_months is 12. Wherever a later model says month, such a market
      has a quarter.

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
      - {name: gate_level_errors, description: 'So is one by more errors than this, if a change in the mix could not cause it.'}
      - {name: gate_end_errors, description: 'A move of one end inwards by more errors than this is held, if sales are short too.'}
      - {name: gate_shape_errors, description: Any move of the centre or an end by more errors than this is held.}
      - {name: gate_min_error, description: "However calm its history, a market's error is at least this share of its sampling error."}
      - {name: gate_end_share, description: The whole distribution has moved if both ends moved by this share of the centre's move.}
      - {name: gate_min_move, description: A smaller move in logs is never held.}
      - {name: gate_gap_move, description: The further move that is allowed for each month with no data.}
      - {name: gate_full_share, description: A month with this share of the usual sales has arrived in full.}
      - {name: gate_few_share, description: A month with a smaller share of the usual sales has too few.}
      - {name: gate_file_share, description: A file is short if three in four of its months have a smaller share of the usual sales.}
      - {name: gate_lost_share, description: 'A property type, or the usable share of the rows, is lost under this share of the usual.'}
      - {name: gate_many_ratio, description: A month with more times the usual sales has too many.}
      - {name: gate_rush_ratio, description: 'A passing rush of up to this many times the usual sales, in one file, is history.'}
      - {name: gate_count_errors, description: A count within this many Poisson errors of the usual is never held.}
      - {name: gate_repeat_share, description: A month is held if a larger share of its sales repeat an earlier month's property and price.}
      - {name: gate_file_effect, description: An extra file with other prices is held if it moves the month by more than this.}
      - {name: gate_max_drift, description: 'A value is held if its catch-up for late or corrected data is larger than this fraction, and than its 95% band. Raising it holds fewer.'}
      - {name: gate_clear_errors, description: A move of the whole distribution by more errors than this is held.}
      - {name: gate_mix_spreads, description: 'The largest move that a change in the mix is taken to cause, in deviations of the log prices.'}
      - {name: gate_step_errors, description: 'The limit in errors for an end or a lasting step, in the first month of a new file.'}
      - {name: other_nominal_price, description: 'The same in any other currency, unless the market sets its own nominal_price.'}
      - {name: stub_share, description: A first month with a smaller share of the next three's sales is not the base.}
      - {name: complete_share, description: The data end with the last month that has this share of the usual rows.}
      - {name: quality_max_residual, description: What is left of a sale's log price is clipped to this in a fit.}
      - {name: quality_max_slope, description: The largest size slope.}
      - {name: quality_block_prior, description: A block's effect is shrunk as if it had this many more sales with none.}
      - {name: quality_clip_deviations, description: Adjusted log prices are clipped to this many robust deviations from their median.}
      - {name: quality_variance_factor, description: A month's variance is this times its squared robust deviation over its sales.}
      - {name: gate_cell_share, description: Constant quality is held if the share of sales in cells falls under this share of the usual.}
      - {name: gate_size_move, description: Or if the median log floor area moves by more than this.}
      - {name: gate_scatter_ratio, description: Or if adjusted prices scatter this many times as widely as usual.}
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
      - {name: gate_min_sales, description: The gate judges the prices of a type or a file only on this many sales.}
      - {name: gate_recent_months, description: The months before it that a month is compared with.}
      - {name: gate_history_months, description: 'The months behind what is usual, and after which a low count is history.'}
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
