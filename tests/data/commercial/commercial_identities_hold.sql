-- Contributions add up to each change, which rules out a jump at a reset. Weights sum to 1. No row is lost.
with changes as (
    select
        index_id,
        period_end,
        coalesce(estimate / lag(estimate) over (partition by index_id order by period_end) - 1, 0) as change
    from {{ ref('int_commercial__estimates') }}
),

accounted as (
    select row_id from {{ ref('int_commercial__exclusions') }}
    union
    select row_id from {{ ref('int_commercial__evidence') }}
)

select format('{} {}: the contributions do not add up to the change.', changes.index_id, changes.period_end) as message
from changes
left join {{ ref('int_commercial__components') }} as components
    on changes.index_id = components.index_id and changes.period_end = components.period_end
group by changes.index_id, changes.period_end, changes.change
having not coalesce(abs(sum(components.contribution) - changes.change) < 1e-9, false)
union all
select format('{} {} {}: the type weights add up to {}.', weight_date, metro_group, sector, sum(type_weight))
from {{ ref('int_commercial__type_weights') }}
group by weight_date, metro_group, sector
having abs(sum(type_weight) - 1) > 1e-9
union all
select
    format(
        '{}: {} rows were read, and {} are accounted for.', files.file_name, files.rows_read,
        count(accounted.row_id) + files.rows_merged
    )
from {{ ref('stg_files') }} as files
left join accounted on {{ file_of('accounted.row_id') }} = files.file_id
where files.feed in ('nyc_sales', 'commercial_sales')
group by files.file_id, files.file_name, files.rows_read, files.rows_merged
having count(accounted.row_id) + files.rows_merged <> files.rows_read
