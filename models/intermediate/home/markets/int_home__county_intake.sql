with counted as (
    select
        sales.area_code,
        sales.period_end,
        {{ file_of('sales.row_id') }} as file_id,
        case
            when bundled.row_id is not null then 'multi_parcel' when bulk.row_id is not null then 'bulk_sale'
            else sales.reason
        end as outcome,
        count(*) as row_count
    from {{ ref('int_home__sales') }} as sales
    left join {{ ref('int_home__multi_parcel_sales') }} as bundled on sales.row_id = bundled.row_id
    left join {{ ref('int_home__bulk_sales') }} as bulk on sales.row_id = bulk.row_id
    where
        sales.period_end is not null
        and coalesce(sales.reason, '') not in ('withdrawn_file', 'superseded', 'not_yet_available', 'future_date')
        and sales.record_status is distinct from 'deleted'
        -- Or months that many files repeat would make the newest look short.
        and sales.row_id not in (select duplicates.row_id from {{ ref('int_home__duplicates') }} as duplicates)
    group by all
)

select
    markets.market_id,
    counted.area_code,
    {{ period_of('counted.period_end', 'markets.months_a_period') }} as period_end,
    sum(counted.row_count)::bigint as row_count,
    coalesce(sum(counted.row_count) filter (counted.outcome is null), 0)::bigint as usable_count,
    coalesce(sum(counted.row_count) filter (coalesce(counted.outcome, 'nominal_price') = 'nominal_price'), 0)::bigint
        as home_count,
    arg_max(counted.outcome, (counted.row_count, counted.file_id, counted.outcome)) as reason,
    arg_max(counted.file_id, (counted.row_count, counted.file_id)) filter (counted.outcome is not null) as file_id
from counted
inner join {{ ref('int_home__market_counties') }} as markets on counted.area_code = markets.area_code
group by all
