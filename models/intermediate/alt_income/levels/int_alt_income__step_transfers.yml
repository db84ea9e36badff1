models:
  - name: int_alt_income__step_transfers
    description: >
      One row for each portfolio, day and holding whose weight goes elsewhere, after an exit or a spin-off. For the
      published holdings, an exit that arrived after its day was published takes place at the next close.
    columns:
      - {name: portfolio, description: '{{ doc("portfolio") }}'}
      - {name: sleeve, description: '{{ doc("sleeve") }}'}
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: date, description: '{{ doc("date") }}'}
      - {name: to_security_id, description: '{{ doc("to_security_id") }}'}
      - {name: share, description: '{{ doc("share") }}'}
      - {name: cause, description: '{{ doc("cause") }}'}
      - {name: leaves_sleeve, description: '{{ doc("leaves_sleeve") }}'}
      - {name: is_standing, description: '{{ doc("is_standing") }}'}
