models:
  - name: int_commercial__figure_moves
    description: >
      One row for each area, property type, month and measure, with rows for all types together. The measures are price
      per square foot and floor area. The move is the median log distance of the month's sales from those of their place
      and type in the 12 months before. Sales too small for the index count, as a wrong unit makes them look small.
    columns:
      - {name: metro_group, description: '{{ doc("metro_group") }}'}
      - {name: area, description: '{{ doc("area") }}'}
      - {name: property_type, description: '{{ doc("property_type") }}'}
      - {name: period_end, description: '{{ doc("period_end") }}'}
      - {name: measure, description: '{{ doc("measure") }}'}
      - {name: sale_count, description: '{{ doc("commercial__sale_count") }}'}
      - {name: move, description: '{{ doc("move") }}'}
      - {name: least_move, description: '{{ doc("least_move") }}'}
      - {name: sampling_error, description: '{{ doc("sampling_error") }}'}
      - {name: file_id, description: '{{ doc("file_id") }}'}
unit_tests:
  - name: commercial_a_cell_is_compared_with_its_own_history
    model: int_commercial__figure_moves
    description: >
      March's price a square foot is ten times that of January and February, and its floor area the same. February has
      too little history.
    given:
      - input: ref('int_commercial__lots')
        format: csv
        rows: |
          row_id,deal_id,metro_group,property_type,period_end,sale_date,sale_price,deal_sqft
          1,1,g,t,2024-01-31,2024-01-31,100,10
          2,2,g,t,2024-02-29,2024-02-29,100,10
          3,3,g,t,2024-03-31,2024-03-31,1000,10
      - input: ref('int_commercial__parameters')
        format: csv
        rows: |
          gate_history_months
          12
    expect:
      format: csv
      rows: |
        property_type,period_end,measure,move
        t,2024-03-31,price a square foot,2.302585
        t,2024-03-31,floor area,0
        all,2024-03-31,price a square foot,2.302585
        all,2024-03-31,floor area,0
