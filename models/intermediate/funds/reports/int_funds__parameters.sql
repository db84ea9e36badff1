{{ parameters(
    'funds',
    numbers=[
        'entry_gav', 'entry_percentile', 'min_us_share', 'min_real_estate_share', 'min_private_equity_share',
        'min_core_type_share', 'min_stabilised_share', 'max_type_share', 'max_ltv', 'stabilised_leased_share',
        'min_reported_share', 'nav_tolerance', 'min_vote', 'base_value', 'max_dropped_share', 'max_other_liabilities',
        'gate_scale_ratio', 'gate_property_ratio', 'gate_material_share', 'gate_missing_share', 'gate_cover_change',
        'gate_own_gap', 'gate_peer_gap', 'gate_cumulative_ratio', 'gate_nav_effect', 'gate_max_drift',
        'gate_unit_ratio', 'gate_balance_gap', 'gate_repeat_share', 'gate_bridge_errors'
    ],
    integers=[
        'history_years', 'grace_quarters', 'ltv_quarters', 'min_funds', 'min_properties', 'due_business_days',
        'unfreeze_years', 'unfreeze_days', 'max_dropped_rows', 'gate_silent_quarters', 'gate_usual_quarters'
    ],
    texts=['flow_timing', 'core_types', 'disclaimer']
) }}
