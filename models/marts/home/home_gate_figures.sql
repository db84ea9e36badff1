select
    market_id,
    period_end,
    months.sale_count,
    exp(max(measures.value) filter (measures.measure = 'plain')) as mean_price,
    exp(max(measures.value) filter (measures.measure = 'quality')) as like_for_like,
    run.is_synthetic
from {{ ref('int_home__judged_months') }} as months
left join {{ ref('int_home__measures') }} as measures using (market_id, period_end)
cross join {{ source('workspace', 'run') }} as run
group by market_id, period_end, months.sale_count, run.is_synthetic
