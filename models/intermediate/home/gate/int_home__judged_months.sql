with figures as (
    select
        market_id,
        area_code,
        period_end,
        sum(sale_count)::bigint as sale_count,
        string_agg(
            format('{} {} {:.4f} {:.4f} {:.4f}', property_type, sale_count, low_end, centre, high_end), ' '
            order by property_type
        ) as prices
    from {{ ref('int_home__type_figures') }}
    group by all
),

by_file as (
    select market_id, area_code, period_end, file_id, sum(sale_count) as sale_count
    from {{ ref('int_home__file_figures') }}
    group by all
),

files as (
    select
        market_id,
        area_code,
        period_end,
        arg_max(file_id, (sale_count, file_id)) as file_id,
        max(sale_count) / sum(sale_count) as main_share
    from by_file
    group by all
),

published as (
    select split_part(index_id, '.', 2) as market_id, period_end, bool_and(reopened_by is null) as stands
    from {{ ref('stg_published_levels') }}
    where family = 'home' and level is not null
    group by all
),

last_standing as (
    select market_id, max(period_end) as period_end from published where stands group by all
),

accepted as (
    select subject as hold_id from {{ ref('stg_decisions') }} where action = 'accept'
),

months as (
    select
        market_id,
        area_code,
        period_end,
        'home.' || market_id as subject,
        coalesce(figures.sale_count, 0) as sale_count,
        concat_ws(' ', area_code, period_end, figures.prices) as figures,
        coalesce(files.file_id, intake.file_id) as file_id,
        files.main_share
    from {{ ref('int_home__county_intake') }} as intake
    left join figures using (market_id, area_code, period_end)
    left join files using (market_id, area_code, period_end)
)

select
    months.*,
    coalesce(market.due_on, months.period_end + parameters.due_days) <= parameters.as_of
    and county.is_provisional is not true
    and (market.hold is distinct from 'provisional')
    and published.stands is not true
    -- A disrupted month that later releases passed over is history too.
    and not coalesce(market.is_disrupted is not false and months.period_end < last_standing.period_end, false)
        as is_judged,
    {{ hold_id('home', 'months.subject', 'months.figures') }} in (select accepted.hold_id from accepted)
    or (published.stands is true and (months.subject, months.period_end) in (
        select (holds.subject, holds.period_end) from {{ source('record', 'holds') }} as holds
        where holds.status = 'accepted'
    )) as is_accepted,
    published.stands is false as is_reopened,
    count(*) over same_file as file_months,
    coalesce(months.file_id <> lag(months.file_id) over by_month, false)
    and file_months >= parameters.gate_recent_months as opens_file,
    {{ period_name('months.period_end', 'parameters.months_a_period') }} as period_name,
    market.month_number,
    case
        when last_standing.market_id is null and market.month_number <= parameters.launch_months then market.first_month
        else months.period_end
    end as holds_from
from months
inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
left join {{ ref('int_home__data_spans') }} as spans on months.market_id = spans.market_id
left join {{ ref('int_home__county_months') }} as county
    on
        months.market_id = county.market_id
        and months.area_code = county.area_code
        and months.period_end = county.period_end
left join {{ ref('int_home__market_months') }} as market
    on months.market_id = market.market_id and months.period_end = market.period_end
left join published on months.market_id = published.market_id and months.period_end = published.period_end
left join last_standing on months.market_id = last_standing.market_id
where months.period_end >= coalesce(spans.frozen_start, months.period_end)
window
    same_file as (partition by months.market_id, months.area_code, months.file_id),
    by_month as (partition by months.market_id, months.area_code order by months.period_end)
