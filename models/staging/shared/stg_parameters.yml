models:
  - name: stg_parameters
    description: >
      One row, with a column for each parameter that several families of indexes share. Each value is the first of these
      that exists: a dbt variable, the value in parameters.yml, the value used by the last release, and the seed's
      value.
    columns:
      - {name: edition_repeated_share, description: A file saved over another is its new edition if it repeats more than this share of the other's rows. Raising it makes fewer files count as editions.}
      - {name: edition_nearby_days, description: 'An action, flow or deal that a new edition moves by at most this many days may be the same one. Raising it pairs events that lie further apart.'}
      - {name: same_amount_tolerance, description: Two amounts within this fraction of each other are taken for the same payment. Raising it matches more of them.}
      - {name: same_event_tolerance, description: A vendor's dividend within this fraction of a spin-off's value is taken for that spin-off. Raising it drops more such dividends.}
      - {name: filing_jump, description: A filing is set aside if one of its figures is this many times above or below the last. Raising it sets fewer aside.}
      - {name: filing_jump_months, description: A filing is compared with the last only if their periods lie within this many months. Raising it compares more of them.}
      - {name: relisting_gap_days, description: Closes that resume this many days after a delisting or bankruptcy are a new listing. Raising it keeps a company out for longer.}
      - {name: filing_unit_ratio, description: 'A filed figure this many times above or below the last is taken for a change of units, which only a decision confirms. Raising it lets the next filing confirm larger jumps.'}
      - {name: filing_max_leverage, description: A company's first filing is set aside if its liabilities are over this share of its liabilities plus its market cap. Raising it sets fewer aside.}
      - {name: filing_min_leverage, description: "A company's first filing is set aside if its liabilities, though not 0, are under this share of its liabilities plus its market cap. Raising it sets more aside."}
      - {name: repeat_days, description: 'The same action twice within this many days, in one feed, is one event. An ordinary dividend then counts once, and any other action is held. Raising it pairs events that lie further apart.'}
      - {name: gate_min_action, description: "An action worth more than this share of a security's price, in logs, is held if the close does not show it. Raising it holds fewer."}
      - {name: gate_dividend_ratio, description: 'An ordinary dividend this many times the last one is held, as it may be in cents. Raising it holds fewer.'}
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
