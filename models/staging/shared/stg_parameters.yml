models:
  - name: stg_parameters
    description: >
      One row, with a column for each parameter that several families of indexes share. Each value is the first of these
      that exists: a dbt variable, the value in parameters.yml, the value used by the last release, and the seed's
      value.
    columns:
      - {name: edition_repeated_share, description: 'A file saved over an earlier one counts as its new edition, and replaces it, if it repeats more than this fraction of the earlier rows. Raising it makes fewer files count as editions.'}
      - {name: edition_nearby_days, description: 'When a file is saved over an earlier one, a corporate action, cash flow or property deal whose date moves by at most this many days may be the same event. Raising it pairs events that lie further apart.'}
      - {name: same_amount_tolerance, description: 'Two amounts within this fraction of each other, such as a dividend in two feeds, are taken for the same payment. Raising it matches more amounts.'}
      - {name: same_event_tolerance, description: A dividend in a price file is dropped as a copy of that day's spin-off if it is within this fraction of the spin-off's value. Raising it drops more such dividends.}
      - {name: filing_jump, description: "A company's filing is set aside if one of its figures is over this many times above or below the last accepted one, with nothing to explain it. Raising it sets fewer filings aside."}
      - {name: filing_jump_months, description: "A jump between two of a company's filings is accepted if their periods are more than this many months apart, unless it looks like a change of units. Raising it sets more filings aside."}
      - {name: relisting_gap_days, description: A company counts as listed again if its prices resume more than this many calendar days after a delisting or bankruptcy. Raising it needs a longer gap.}
      - {name: filing_unit_ratio, description: 'A filed figure this many times above or below the last is taken for a change of units, which only a recorded decision can confirm. The gate judges the units of volumes and of tiny dividends by the same ratio. Raising it takes fewer figures for a change of units.'}
      - {name: filing_max_leverage, description: A company's first filing is set aside if its liabilities are over this fraction of its liabilities plus its market cap. Raising it sets fewer filings aside.}
      - {name: filing_min_leverage, description: "A company's first filing is set aside if its liabilities, though not 0, are under this fraction of its liabilities plus its market cap. Raising it sets more filings aside."}
      - {name: repeat_days, description: 'A corporate action that one feed gives twice within this many days is taken for one event. An ordinary dividend then counts once, and any other action holds back publication. Raising it pairs events that lie further apart.'}
      - {name: gate_min_action, description: "A corporate action worth more than this part of a security's price, in natural logs, holds back the day if the closing price does not show it. A price move of this size is also checked for an unreported split. Raising it holds back fewer days."}
      - {name: gate_dividend_ratio, description: "An ordinary dividend whose yield is over this many times the previous one's holds back the day, as it may be in cents. Raising it holds back fewer days."}
unit_tests:
  - name: a_variable_beats_the_workspace_which_beats_the_seed
    model: stg_parameters
    description: >
      The variable sets filing_jump, parameters.yml the gap, and the newer of two releases the share.
    overrides:
      vars: {filing_jump: 7}
    given:
      - input: ref('shared_parameters')
        format: csv
        rows: |
          name,value,allowed
          filing_jump,3,1 to 100
          relisting_gap_days,30,1 to 100
          edition_repeated_share,0.5,0 to 1
          edition_nearby_days,14,1 to 100
      - input: source('workspace', 'run')
        rows: [is_replay: false]
      - input: source('workspace', 'parameter_overrides')
        format: csv
        rows: |
          family,name,value
          reit,filing_jump,5
          reit,relisting_gap_days,60
      - input: source('workspace', 'kept_parameters')
        format: csv
        rows: |
          family,name,value,build_number
          reit,relisting_gap_days,45,1
          reit,edition_repeated_share,0.6,1
          home,edition_repeated_share,0.7,2
    expect:
      rows: [{filing_jump: 7, relisting_gap_days: 60, edition_repeated_share: 0.7, edition_nearby_days: 14}]
