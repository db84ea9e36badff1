{{ config(materialized='working_view') }}

with figures as (
    {{ published_figures([
        'direct_return', 'other_investments_effect', 'asset_debt_effect', 'joint_ventures_effect', 'fund_debt_effect',
        'cash_effect', 'other_effect', 'gross_return', 'fees_effect', 'net_return', 'leverage_effect'
    ]) }}
)

select split_part(index_id, '.', 2) as series, * exclude (index_id, topic, item) from figures where topic = 'bridge'
