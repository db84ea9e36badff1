{{ config(materialized='working_view') }}

with figures as (
    {{ published_figures(
        ['weight', 'linked_return', 'linked_appreciation', 'contribution', 'appreciation_contribution']
    ) }}
)

select
    split_part(index_id, '.', 2) as series,
    period_end,
    topic as dimension,
    item as segment,
    weight,
    linked_return as total_return,
    linked_return - linked_appreciation as income_return,
    linked_appreciation as appreciation_return,
    contribution,
    release_id,
    is_synthetic,
    contribution - appreciation_contribution as income_contribution,
    appreciation_contribution
from figures
where topic not in ('returns', 'members', 'bridge', 'structure')
