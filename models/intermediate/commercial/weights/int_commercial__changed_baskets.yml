models:
  - name: int_commercial__changed_baskets
    description: >
      One row for each published value whose places, property types, weights or stock of floor area have since been
      changed by late data. New values are carried forward from the latest of these, so the change does not move the
      level.
    columns:
      - {name: index_id, description: '{{ doc("index_id") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
unit_tests:
  - name: a_basket_has_changed_if_a_cell_came_or_its_quantity_moved
    model: int_commercial__changed_baskets
    description: >
      January's quantity is as published, to the square foot. February's has grown, and March has a new cell.
    given:
      - input: ref('stg_published_levels')
        format: csv
        rows: |
          family,release_id,index_id,period_end,level
          commercial,r,i,2024-01-31,1
          commercial,r,i,2024-02-29,1
          commercial,r,i,2024-03-31,1
      - input: source('record', 'components')
        format: csv
        rows: |
          release_id,index_id,period_end,component_id,detail
          r,i,2024-01-31,a.t,"$9.00 a sq ft on 1,000 sq ft; 2 sales"
          r,i,2024-02-29,a.t,"$9.00 a sq ft on 1,000 sq ft; 2 sales"
          r,i,2024-03-31,a.t,"$9.00 a sq ft on 1,000 sq ft; 2 sales"
      - input: ref('int_commercial__cell_values')
        format: csv
        rows: |
          index_id,period_end,metro_group,property_type,quantity_sqft
          i,2024-01-31,a,t,1000.4
          i,2024-02-29,a,t,1100
          i,2024-03-31,a,t,1000
          i,2024-03-31,b,t,500
          i,2024-04-30,b,t,500
    expect:
      rows: [period_end: 2024-02-29, period_end: 2024-03-31]
