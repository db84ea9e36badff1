models:
  - name: int_home__market_calendar
    config: {access: protected}  # a shared mart reads it
    description: >
      One row for each market and period, with the day on which its values are due. That is 45 days after the period's
      end, or the next business day of the market's country. A market in euros that names no country skips only
      weekends.

    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}
unit_tests:
  - name: a_due_date_follows_the_markets_country
    model: int_home__market_calendar
    description: >
      Forty-five days after January 2025 is 17 March, a holiday in Ireland alone.
    given:
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,country,due_days,months_a_period,as_of
          us,US,45,1,2025-01-01
          ie,IE,45,1,2025-01-01
      - input: ref('int_home__data_spans')
        format: csv
        rows: |
          market_id,data_from
          us,2025-01-31
          ie,2025-01-31
      - input: source('workspace', 'calendar')
        format: csv
        rows: |
          calendar_date,is_business_day
          2025-01-31,true
          2025-03-17,true
          2025-03-18,true
      - input: source('workspace', 'closed_days')
        format: csv
        rows: |
          country,calendar_date
          IE,2025-03-17
    expect:
      format: csv
      rows: |
        market_id,due_on
        us,2025-03-17
        ie,2025-03-18
