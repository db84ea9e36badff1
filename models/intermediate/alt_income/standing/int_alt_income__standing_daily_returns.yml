models:
  - name: int_alt_income__standing_daily_returns
    description: >
      How each security that the published holdings may come to hold grows each day. The first day starts from the
      published close.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: variant, description: '{{ doc("variant") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: close, description: '{{ doc("close") }}'}
      - {name: growth, description: '{{ doc("growth") }}'}
      - {name: close_correction, description: '{{ doc("close_correction") }}'}
      - {name: cash_share, description: '{{ doc("cash_share") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: earlier_growth, description: '{{ doc("earlier_growth") }}'}
