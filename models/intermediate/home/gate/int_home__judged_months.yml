models:
  - name: int_home__judged_months
    description: >
      The gate. One row for each market, county and month from the market's frozen start. A month is judged once it is
      due and complete, until it is published, and again if a decision reopens it. A doubt in the launch window keeps
      back the whole window.
    columns:
      - {name: market_id, description: '{{ doc("market_id") }}'}
      - {name: area_code, description: '{{ doc("area_code") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: subject, description: '{{ doc("subject") }}'}
      - {name: sale_count, description: '{{ doc("sale_count") }}'}
      - {name: figures, description: '{{ doc("figures") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
      - {name: main_share, description: '{{ doc("main_share") }}'}
      - {name: is_judged, description: '{{ doc("is_judged") }}'}
      - {name: is_accepted, description: '{{ doc("is_accepted") }}'}
      - {name: is_reopened, description: '{{ doc("is_reopened") }}'}
      - {name: file_months, description: '{{ doc("file_months") }}'}
      - {name: opens_file, description: '{{ doc("opens_file") }}'}
      - {name: period_name, description: '{{ doc("period_name") }}'}
      - {name: month_number, description: '{{ doc("month_number") }}'}
      - {name: holds_from, description: '{{ doc("holds_from") }}'}
