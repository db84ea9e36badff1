models:
  - name: reit_calendar
    description: >
      One row for each coming event of the REIT indexes, after their last published day. The events are the next year's
      selections and rebalances, each announced corporate action of a holding, and each decision about a security.
    config:
      meta:
        audience: public
    columns:
      - {name: date, data_type: date, description: '{{ doc("date") }}'}
      - {name: event, data_type: varchar, description: '{{ doc("event") }}'}
      - {name: security_id, data_type: varchar, description: '{{ doc("security_id") }}'}
      - {name: amount, data_type: double, description: "The price, in dollars."}
      - {name: ratio, data_type: double, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: other_security_id, data_type: varchar, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
