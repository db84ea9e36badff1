models:
  - name: int_daily__securities
    description: >
      One row for each security and span of dates over which its name, class and other details stay the same.
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: name, description: '{{ doc("name") }}'}
      - {name: security_class, description: "The REIT sector or alternative asset class, or other."}
      - {name: listed_on, description: The day of its listing.}
      - {name: domicile, description: "Its country, such as US."}
      - {name: us_listed, description: Whether it is listed on a US exchange.}
      - {name: taxed_as_partnership, description: Whether it is taxed as a partnership.}
      - {name: is_qptp, description: Whether it is a qualified publicly traded partnership.}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: valid_from, description: "The day from which this row applies, as for a new name or flag. Empty means always."}
      - {name: valid_to, description: '{{ doc("valid_to") }}'}
unit_tests:
  - name: a_description_holds_until_the_next
    model: int_daily__securities
    description: >
      A row with no date holds from the start.
    given:
      - input: ref('stg_securities')
        format: csv
        rows: |
          row_id,security_id,security_class,valid_from,reason
          1,a,bdc,,
          2,A,mlp,2024-01-10,
          3,A,reit_office,2024-01-20,superseded
      - input: ref('stg_security_ids')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,security_class,valid_from,valid_to
        A,bdc,1900-01-01,2024-01-09
        A,mlp,2024-01-10,9999-12-31
