models:
  - name: int_commercial__estimates
    description: >
      One row for each index and month, with the level that today's data give. The level is the sum of price times
      weighted floor area, over the divisor. The row also has the 95% band, the coverage, and the share carried over
      from earlier prices.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: estimate, description: '{{ doc("estimate") }}'}
      - {name: observations, description: '{{ doc("observations") }}'}
      - {name: carried_share, description: '{{ doc("carried_share") }}'}
      - {name: effective_sales, description: '{{ doc("effective_sales") }}'}
      - {name: relative_error, description: '{{ doc("relative_error") }}'}
      - {name: metro_groups_present, description: '{{ doc("metro_groups_present") }}'}
      - {name: stock_basis, description: '{{ doc("stock_basis") }}'}
      - {name: metro_groups_defined, description: '{{ doc("metro_groups_defined") }}'}
      - {name: lower_95, description: '{{ doc("lower_95") }}'}
      - {name: upper_95, description: '{{ doc("upper_95") }}'}
      - {name: flags, description: '{{ doc("flags") }}'}
      - {name: is_reset, description: '{{ doc("is_reset") }}'}
      - {name: hold, description: '{{ doc("hold") }}'}
unit_tests:
  - name: commercial_an_index_is_value_over_divisor
    model: int_commercial__estimates
    description: >
      (60 + 40) / 2. The errors are 3 and 4, so 5 in all, and the band is exp(2 x 0.05) each way. The effective count
      is 100 squared / (3600 / 36 + 1600 / 16).
    given:
      - input: ref('int_commercial__cell_values')
        format: csv
        rows: |
          index_id,period_end,metro_group,property_type,market_value,divisor,sale_count,carried_share,stock_basis
          commercial.national,2024-01-31,a,x,60,2,5,1,reported
          commercial.national,2024-01-31,a,y,40,2,5,0,reported
      - input: ref('int_commercial__metro_months')
        format: csv
        rows: |
          metro_group,period_end,is_complete
          a,2024-01-31,false
      - input: ref('int_commercial__cell_errors')
        format: csv
        rows: |
          metro_group,property_type,period_end,effective_sales,relative_error
          a,x,2024-01-31,36,0.05
          a,y,2024-01-31,16,0.1
      - input: ref('metro_groups')
        format: csv
        rows: |
          metro_group,region
          a,east
          b,west
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          band_deviations,thin_sales,carried_flag_share
          2,10,0.5
      - input: ref('int_commercial__divisors')
        rows: []
    expect:
      format: csv
      rows: |
        estimate,effective_sales,lower_95,upper_95,flags,hold
        50,50,45.241871,55.258546,partial_coverage carried_over,provisional
