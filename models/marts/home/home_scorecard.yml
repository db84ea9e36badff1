models:
  - name: home_scorecard
    description: >
      How good each method is in each market. Every measure is in points, and lower is better.
    config:
      meta:
        audience: public
        key: [market_id, method]
    columns:
      - {name: market_id, data_type: varchar, description: '{{ doc("market_id") }}'}
      - {name: market_name, data_type: varchar, description: The name to show.}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: first_period, data_type: date, description: '{{ doc("home__first_period") }}'}
      - {name: last_period, data_type: date, description: '{{ doc("home__last_period") }}'}
      - {name: observations, data_type: bigint, description: '{{ doc("observations") }}'}
      - {name: noise, data_type: double, description: '{{ doc("noise") }}'}
      - {name: reference_error, data_type: double, description: '{{ doc("reference_error") }}'}
      - {name: sampling_error, data_type: double, description: '{{ doc("home__sampling_error") }}'}
      - {name: sampled_to, data_type: date, description: '{{ doc("sampled_to") }}'}
      - {name: revision, data_type: double, description: '{{ doc("revision") }}'}
      - {name: share_left_out, data_type: double, description: '{{ doc("share_left_out") }}'}
      - {name: caution, data_type: varchar, description: '{{ doc("caution") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
