models:
  - name: stg_corporate_actions
    description: >
      One row for each row of the corporate_actions feed, with the reason if it is not used. An action that lacks a term
      it needs, such as a split with no ratio, is a fault that stops publication.
    data_tests:
      - feed_is_sound:
          name: corporate_actions_are_sound
          arguments: {feed: corporate_actions, key: "security, ex-date and action"}
      - has_no_faults: {name: corporate_actions_are_valid}
    columns:
      - {name: security_id, description: '{{ doc("security_id") }}'}
      - {name: ex_date, description: The ex-date.}
      - {name: action, description: '{{ doc("action") }}'}
      - {name: amount, description: "The price, in dollars."}
      - {name: ratio, description: "Shares after a split or bonus, or shares offered, spun off or paid in a merger, for each share held."}
      - {name: other_security_id, description: "The spun-off security, the survivor of a merger or acquisition, or the new ticker."}
      - {name: row_id, description: '{{ doc("row_id") }}'}
      - {name: file_rank, description: '{{ doc("file_rank") }}'}
      - {name: known_on, description: '{{ doc("known_on") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}
      - {name: kept_row_id, description: '{{ doc("kept_row_id") }}'}
      - {name: fault, description: '{{ doc("fault") }}'}
