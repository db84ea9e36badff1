models:
  - name: int_reit__step_transfers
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
unit_tests:
  - name: reit_a_late_exit_takes_place_at_the_next_close
    model: int_reit__step_transfers
    description: >
      The 4th is published. A's exit of the 2nd came late. B's is still to come. C has been selected again since its
      own.
    given:
      - input: ref('int_reit__published_holdings')
        format: csv
        rows: |
          index_id,portfolio,date,next_date,security_id,sleeve
          i,p,2024-01-04,2024-01-05,A,s
          i,p,2024-01-04,2024-01-05,B,s
          i,p,2024-01-04,2024-01-05,C,s
      - input: ref('int_reit__transfers')
        format: csv
        rows: |
          portfolio,sleeve,security_id,date,cause
          p,s,A,2024-01-02,merger
          p,s,B,2024-01-09,merger
          p,s,C,2024-01-02,delisting
      - input: ref('int_reit__targets')
        format: csv
        rows: |
          portfolio,date,security_id
          p,2024-01-03,C
    expect:
      format: csv
      rows: |
        portfolio,security_id,date
        p,A,2024-01-02
        p,B,2024-01-09
        p,C,2024-01-02
        i,A,2024-01-05
        i,B,2024-01-09
