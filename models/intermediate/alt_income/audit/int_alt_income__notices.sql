with universe as (
    select security_id from {{ ref('int_daily__securities') }}
    where security_class in (select classes.security_class from {{ ref('alt_income_classes') }} as classes)
    union
    select security_id from {{ ref('stg_reit_basket') }} where reason is null
),

lists as (
    select * from {{ ref('int_alt_income__lists') }}
),

counts as (
    select selection_date, peer_group, count(*) filter (is_selected) as selected from lists group by all
),

candidates as (
    select * from {{ ref('int_alt_income__candidates') }}
)

{{ daily_notices('alt_income', 'universe') }}
union all
select
    'warning',
    'There is no index yet. It needs a September selection at which three sleeves have eligible names with 12 months '
    || 'of prices, as with fewer the cap cannot hold. If reit_basket has rows, its sleeve must be one of them.'
where exists (select 1 from universe) and not exists (select 1 from lists)
union all
select 'warning', format('The index stops on {}: that selection has too few sleeves for the cap to hold.', stops_on)
from {{ ref('int_alt_income__bases') }}
where stops_on is not null
union all
select
    'warning',
    format(
        '{} securities fail the last selection with {}, such as {}. Add it to {}.', count(*), bar, min(security_id),
        case bar when 'no_volume' then 'prices' else 'filings' end
    )
from candidates
where
    bar in ('no_share_count', 'no_volume')
    and selection_date = (select max(latest.selection_date) from candidates as latest)
group by bar
union all
select
    'notice',
    format(
        '{} has under {} names in {} selections, so all that qualify are taken.', counts.peer_group,
        classes.by_volatility, count(distinct counts.selection_date)
    )
from counts
inner join {{ ref('alt_income_classes') }} as classes
    on counts.peer_group = classes.peer_group and counts.selected < classes.by_volatility
group by counts.peer_group, classes.by_volatility
union all
{{ record_notices('alt_income') }}
