with resets as (
    select distinct steps.date
    from {{ ref('int_alt_income__steps') }} as steps
    inner join {{ ref('int_alt_income__books') }} as books using (portfolio, step)
    where not steps.is_standing and (steps.is_full or (steps.move = 1 and books.is_drifted))
),

short_lists as (
    select lists.selection_date
    from {{ ref('int_alt_income__lists') }} as lists
    inner join {{ ref('alt_income_classes') }} as classes on lists.peer_group = classes.peer_group
    group by lists.selection_date, classes.security_class, classes.by_volatility
    having count(*) filter (lists.is_selected) < classes.by_volatility
),

rolls as (
    select
        selection_date,
        min(date) as first_day,
        selection_date in (select short_lists.selection_date from short_lists) as is_short
    from {{ ref('int_alt_income__schedule') }}
    where is_reconstitution
    group by selection_date
)

select
    levels.portfolio || '.' || levels.variant as index_id,
    levels.date as period_end,
    levels.level as estimate,
    null::double as lower_95,
    null::double as upper_95,
    levels.observations,
    concat_ws(
        ' ',
        case when levels.carried_prices > 0 then 'price_carried' end,
        case when rolls.is_short then 'short_list' end
    ) as flags,
    resets.date is not null as is_reset,
    case when levels.date >= bases.stops_on then 'disrupted' when levels.is_provisional then 'provisional' end as hold
from {{ ref('int_alt_income__levels') }} as levels
cross join {{ ref('int_alt_income__bases') }} as bases
left join resets on levels.date = resets.date
asof left join rolls on levels.date >= rolls.first_day
where not levels.is_standing
