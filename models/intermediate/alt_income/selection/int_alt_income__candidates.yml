models:
  - name: int_alt_income__candidates
    description: >
      One row for each selection day and each security in an eligible class or in the REIT basket. It says what bars the
      security, if anything, whether it meets the size and trading thresholds for new entrants and for current members,
      and when it next leaves.
    columns:
      - {name: selection_date, description: '{{ doc("selection_date") }}'}
      - {name: peer_group, description: '{{ doc("peer_group") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: dividend_yield, description: '{{ doc("dividend_yield") }}'}
      - {name: volatility, description: '{{ doc("volatility") }}'}
      - {name: turnover, description: '{{ doc("turnover") }}'}
      - {name: market_cap, description: '{{ doc("market_cap") }}'}
      - {name: has_history, description: '{{ doc("has_history") }}'}
      - {name: is_included, description: '{{ doc("is_included") }}'}
      - {name: bar, description: '{{ doc("bar") }}'}
      - {name: newcomer_bar, description: '{{ doc("newcomer_bar") }}'}
      - {name: member_bar, description: '{{ doc("member_bar") }}'}
      - {name: exit_date, description: '{{ doc("exit_date") }}'}
      - {name: is_replaced, description: '{{ doc("is_replaced") }}'}
unit_tests:
  - name: alt_income_screens
    model: int_alt_income__candidates
    description: >
      A meets each threshold exactly. B is large enough only for a member. C is foreign, D a partnership, and E a day
      short of a year's prices.
    given:
      - input: ref('int_alt_income__windows')
        format: csv
        rows: |
          selection_date
          2024-01-10
      - input: ref('int_daily__securities')
        format: csv
        rows: |
          security_id,security_class,valid_from,valid_to,domicile,taxed_as_partnership
          A,bdc,2024-01-01,2024-12-31,U.S.,
          B,bdc,2024-01-01,2024-12-31,,
          C,bdc,2024-01-01,2024-12-31,CA,
          D,bdc,2024-01-01,2024-12-31,US,true
          E,bdc,2024-01-01,2024-12-31,US,
      - input: ref('alt_income_classes')
        format: csv
        rows: |
          security_class,sleeve,min_market_cap,member_min_market_cap,min_turnover,member_min_turnover
          bdc,s,300,150,2,1
      - input: ref('int_alt_income__measures')
        format: csv
        rows: |
          selection_date,security_id,market_cap,turnover,priced_on,first_close_on
          2024-01-10,A,300,2,2024-01-10,2023-01-10
          2024-01-10,B,299,2,2024-01-10,2023-01-10
          2024-01-10,C,300,2,2024-01-10,2023-01-10
          2024-01-10,D,300,2,2024-01-10,2023-01-10
          2024-01-10,E,300,0.5,2024-01-10,2023-01-11
      - input: ref('int_alt_income__parameters')
        format: csv
        rows: |
          history_months,stale_price_days
          12,30
      - input: ref('stg_reit_basket')
        rows: []
      - input: ref('int_daily__security_decisions')
        rows: []
      - input: ref('int_daily__exits')
        rows: []
      - input: ref('int_alt_income__exits')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,bar,newcomer_bar,member_bar
        A,,,
        B,,market_cap_too_small,
        C,not_us_domiciled,,
        D,taxed_as_partnership,,
        E,short_history,turnover_too_low,turnover_too_low
