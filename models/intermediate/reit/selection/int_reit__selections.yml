models:
  - name: int_reit__selections
    description: >
      One row for each selection day and REIT, with why it is in or out. The 15 largest eligible companies in each
      sector are selected. If under 10 are eligible, those that fail the fewest rules are added, largest first.

    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: sector, description: '{{ doc("sector") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: market_cap, description: '{{ doc("market_cap") }}'}
      - {name: enterprise_value, description: '{{ doc("enterprise_value") }}'}
      - {name: filing_period, description: '{{ doc("filing_period") }}'}
      - {name: filed_on, description: "The day of the filing. Unit counts may leave it out, and then count with their period's filing."}
      - {name: assumptions, description: '{{ doc("assumptions") }}'}
      - {name: rank, description: '{{ doc("rank") }}'}
      - {name: is_selected, description: '{{ doc("is_selected") }}'}
      - {name: outcome, description: '{{ doc("outcome") }}'}
unit_tests:
  - name: reit_short_sector_is_topped_up
    model: int_reit__selections
    description: >
      With a minimum of three and two eligible, the largest that misses one rule joins, ahead of a larger one that
      misses two. In retail the fifth largest is outranked.
    given:
      - input: ref('int_reit__candidates')
        format: sql
        rows: |
          select sector, security_id, enterprise_value, missed_rules::varchar[] as missed_rules, bar, null as selection_date,
            null as market_cap, null as filing_period, null as filed_on, null as assumptions, false as is_included
          from (values
            ('office', 'a', 5, [], null), ('office', 'b', 4, [], null), ('office', 'c', 3, ['x'], null),
            ('office', 'd', 2, ['x'], null), ('office', 'e', 9, ['x', 'y'], null), ('office', 'f', 99, [], 'not_listed'),
            ('retail', 'g', 5, [], null), ('retail', 'h', 4, [], null), ('retail', 'i', 3, [], null),
            ('retail', 'j', 2, [], null), ('retail', 'k', 1, [], null)
          ) as candidates (sector, security_id, enterprise_value, missed_rules, bar)
      - input: ref('int_reit__parameters')
        format: csv
        rows: |
          max_components,min_components
          4,3
    expect:
      format: csv
      rows: |
        security_id,is_selected,outcome
        a,true,among_the_largest
        b,true,among_the_largest
        c,true,added_to_reach_minimum despite x
        d,false,x
        e,false,x y
        f,false,not_listed
        g,true,among_the_largest
        h,true,among_the_largest
        i,true,among_the_largest
        j,true,among_the_largest
        k,false,outranked
