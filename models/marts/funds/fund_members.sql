{{ config(materialized='working_view') }}

with figures as (
    {{ published_figures(['is_member']) }}
),

-- Superseded rows count too: they hold the names that were published.
ids as (
    select name, arg_max(fund_id, (reason is null, file_rank, row_id)) as fund_id
    from {{ ref('stg_funds') }}
    where name is not null and fund_id is not null
    group by all
),

quarters as (
    select
        figures.*,
        coalesce(ids.fund_id, figures.item) as member,
        dense_rank() over (partition by figures.index_id order by figures.period_end)
        - row_number() over (partition by figures.index_id, member order by figures.period_end) as spell,
        max(figures.period_end) over (partition by figures.index_id) as latest_period
    from figures
    left join ids on figures.item = ids.name
    where figures.topic = 'members'
)

select
    split_part(index_id, '.', 2) as series,
    arg_max(item, period_end) as name,
    min(period_end) as first_quarter,
    nullif(max(period_end), latest_period) as last_quarter,
    bool_or(is_synthetic) as is_synthetic
from quarters
group by index_id, member, spell, latest_period
