models:
  - name: commercial_contract_marks
    description: >
      One row for each of your futures or options trades and each day with a price, with the cash gained or lost since
      the previous such day. The final row values a future at the settlement level, and an option at its value on
      exercise.
    config:
      meta:
        audience: public
        key: [trade_id, marked_on]
    columns:
      - {name: trade_id, data_type: varchar, description: Your own id for the trade.}
      - {name: account, data_type: varchar, description: The account that holds it.}
      - {name: index_id, data_type: varchar, description: '{{ doc("index_id") }}'}
      - {name: contract_month, data_type: date, description: '{{ doc("contract_month") }}'}
      - {name: instrument, data_type: varchar, description: "future, call or put. Default: future."}
      - {name: strike, data_type: double, description: "An option's strike, in index points."}
      - {name: quantity, data_type: integer, description: "Contracts bought, or sold if negative. 0 cancels the trade."}
      - {name: marked_on, data_type: date, description: '{{ doc("marked_on") }}'}
      - {name: mark, data_type: double, description: '{{ doc("mark") }}'}
      - {name: is_final, data_type: boolean, description: '{{ doc("is_final") }}'}
      - {name: total_cash_flow, data_type: double, description: '{{ doc("total_cash_flow") }}'}
      - {name: cash_flow, data_type: double, description: '{{ doc("cash_flow") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
