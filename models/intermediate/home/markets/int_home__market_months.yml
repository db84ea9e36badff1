models:
  - name: int_home__market_months
    description: >
      One row for each market and period from the market's start, with its due date and any reason that it cannot be
      published yet. A market's first 36 months are published together.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: first_month, description: '{{ doc("first_month") }}'}
      - {name: due_on, description: '{{ doc("due_on") }}'}
      - {name: is_disrupted, description: '{{ doc("is_disrupted") }}'}
      - {name: hold, description: '{{ doc("hold") }}'}
unit_tests:
  - name: home_a_market_launches_when_its_window_is_due
    model: int_home__market_months
    description: >
      Both start in February, with a window of two months that is due on 15 May. For m that is today, and for n
      tomorrow.
    given:
      - input: ref('int_home__county_months')
        format: csv
        rows: |
          market_id,period_end,is_disrupted,is_provisional
          m,2024-01-31,true,false
          m,2024-02-29,false,false
          m,2024-03-31,false,false
          m,2024-04-30,true,false
          m,2024-05-31,false,true
          n,2024-02-29,false,false
          n,2024-03-31,false,false
      - input: ref('int_home__market_parameters')
        format: csv
        rows: |
          market_id,months_a_period,launch_months,as_of
          m,1,2,2024-05-15
          n,1,2,2024-05-14
      - input: ref('int_home__data_spans')
        format: csv
        rows: |
          market_id
          m
          n
      - input: ref('int_home__market_calendar')
        format: csv
        rows: |
          market_id,period_end,due_on
          m,2024-03-31,2024-05-15
          n,2024-03-31,2024-05-15
    expect:
      format: csv
      rows: |
        market_id,period_end,month_number,hold
        m,2024-02-29,1,
        m,2024-03-31,2,
        m,2024-04-30,3,disrupted
        m,2024-05-31,4,provisional
        n,2024-02-29,1,launch_window
        n,2024-03-31,2,launch_window
