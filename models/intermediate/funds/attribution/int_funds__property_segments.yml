models:
  - name: int_funds__property_segments
    description: >
      One row for each property, quarter and way of grouping properties, with the segment that the property is in. The
      groupings are type, Census region, metropolitan area, metropolitan area by type, and whether it is stabilised
      (well leased). A detail that was not reported gives the segment unknown.
    columns:
      - {name: fund_id, description: The fund.}
      - {name: property_id, description: '{{ doc("property_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: dimension, description: '{{ doc("dimension") }}'}
      - {name: segment, description: '{{ doc("segment") }}'}
unit_tests:
  - name: funds_a_property_is_in_one_segment_of_each_dimension
    model: int_funds__property_segments
    description: >
      Exactly 75% leased is stabilised. Its MSA is not reported.
    given:
      - input: ref('int_funds__property_spans')
        format: csv
        rows: |
          fund_id,property_id,period_end,property_type,state,leased_share,reason
          A,P,2024-03-31,office,NY,0.75,
          A,Q,2024-03-31,office,NY,1,already_sold
      - input: ref('census_regions')
        format: csv
        rows: |
          state,name,region
          NY,NEW YORK,northeast
      - input: ref('int_funds__parameters')
        format: csv
        rows: |
          stabilised_leased_share
          0.75
    expect:
      format: csv
      rows: |
        dimension,segment
        property_type,office
        region,northeast
        msa,unknown
        msa_and_type,unknown: office
        stabilisation,stabilised
