models:
  - name: int_home__medians
    description: >
      One row for each stratum and period from the stratum's first sale, with the exact median price if it had sales. A
      stratum is a category of home, a price tier, both, or the whole market. (Methodology step 4.)
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: tier, description: '{{ doc("tier") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: raw_median, description: '{{ doc("raw_median") }}'}
