models:
  - name: int_home__seasonal_series
    description: >
      One row for each period of each price series that is seasonally adjusted. The series are the median prices by
      category and price tier, and the constant-quality price.
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: raw_median, description: '{{ doc("raw_median") }}'}
