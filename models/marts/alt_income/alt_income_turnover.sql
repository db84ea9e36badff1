with steps as (
    select * from {{ ref('int_alt_income__steps') }} where not is_standing
),

trades as (
    select
        variant,
        date,
        security_id,
        -closing_value / sum(closing_value) over (partition by variant, date) as weight
    from {{ ref('int_alt_income__positions') }}
    where not is_standing and date in (select steps.date from steps)
    union all
    select variant, date, security_id, weight from {{ ref('int_alt_income__books') }} where not is_standing and step > 1
),

net as (
    select variant, date, abs(sum(weight)) as traded from trades group by variant, date, security_id
)

select
    'alt_income.' || net.variant as index_id,
    net.date as period_end,
    steps.cause,
    sum(net.traded) / 2 as one_way_turnover,
    run.is_synthetic
from net
cross join {{ source('workspace', 'run') }} as run
inner join steps on net.date = steps.date
group by all
having one_way_turnover > 1e-12
