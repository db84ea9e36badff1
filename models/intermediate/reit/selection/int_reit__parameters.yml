models:
  - name: int_reit__parameters
    description: >
      One row: the REIT method's parameters, after the workspace's overrides.
    columns:
      - {name: min_enterprise_value, description: 'The smallest eligible enterprise value, in dollars.'}
      - {name: min_revenue_share, description: The smallest eligible share of revenue from the sector.}
      - {name: base_value, description: 'The first level of the composite, and of a sector that lacks unit counts.'}
      - {name: min_priced_share, description: A day on which less of the equity weight has a price is provisional or held.}
      - {name: large_move, description: A one-day move larger than this gets a warning; the gate may hold it too.}
      - {name: max_dropped_share, description: A new edition that leaves out a larger share of its rows is held.}
      - {name: gate_calm_move, description: A day on which the median security moves more than this is a crash or a rally.}
      - {name: gate_own_deviations, description: A large move within this many of the security's last 20 days' deviations passes.}
      - {name: gate_volume_ratio, description: 'A large move on this many times the usual volume, in shares and in dollars, is news.'}
      - {name: gate_max_ratio, description: A close this many times above or below the last is always held.}
      - {name: gate_market_move, description: A day on which the median holding moves more than this is always held.}
      - {name: gate_max_drift, description: 'A value is held if its catch-up for late or corrected data is larger than this fraction, and than its 95% band. Raising it holds fewer.'}
      - {name: filing_months, description: The months after its period for which a filing counts.}
      - {name: stale_price_days, description: A security with no close in this many days cannot be selected.}
      - {name: max_components, description: The most companies in a sector.}
      - {name: min_components, description: A sector with fewer eligible companies is topped up to this count.}
      - {name: base_year, description: 'The year whose last trading day is the base, if the data reach back to it.'}
      - {name: max_dropped_rows, description: A new edition of a file may always leave out this many rows.}
      - {name: methodology_version, description: The name of this set of parameters. It must change when they do.}
      - {name: edition_repeated_share, description: A file saved over another is its new edition if it repeats more than this share of the other's rows. Raising it makes fewer files count as editions.}
      - {name: edition_nearby_days, description: 'An action, flow or deal that a new edition moves by at most this many days may be the same one. Raising it pairs events that lie further apart.'}
      - {name: same_amount_tolerance, description: Two amounts within this fraction of each other are taken for the same payment. Raising it matches more of them.}
      - {name: same_event_tolerance, description: A vendor's dividend within this fraction of a spin-off's value is taken for that spin-off. Raising it drops more such dividends.}
      - {name: filing_jump, description: A filing is set aside if one of its figures is this many times above or below the last. Raising it sets fewer aside.}
      - {name: filing_jump_months, description: A filing is compared with the last only if their periods lie within this many months. Raising it compares more of them.}
      - {name: relisting_gap_days, description: Closes that resume this many days after a delisting or bankruptcy are a new listing. Raising it keeps a company out for longer.}
      - {name: as_of, description: '{{ doc("as_of") }}'}
