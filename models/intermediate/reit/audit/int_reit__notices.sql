with universe as (
    select distinct security_id from {{ ref('int_daily__securities') }} where starts_with(security_class, 'reit_')
),

selections as (
    select * from {{ ref('int_reit__selections') }}
),

counts as (
    select sector, selection_date, count(*) filter (is_selected) as components from selections group by all
)

{{ daily_notices('reit', 'universe') }}
union all
select
    'warning',
    format(
        '{} has under {} components in {} selections, up to {}. It is calculated and flagged.',
        counts.sector, parameters.min_components, count(*), max(counts.selection_date)
    )
from counts
inner join {{ ref('int_reit__parameters') }} as parameters on counts.components < parameters.min_components
where counts.components > 0
group by counts.sector, parameters.min_components
union all
select
    'warning',
    format(
        '{} has more cash than liabilities at {} rebalances from {}, so it weighs more than an equal share.',
        security_id,
        count(*),
        min(date)
    )
from {{ ref('int_reit__enterprise_values') }}
where leverage < 0
group by security_id
union all
select
    'warning',
    format(
        '{} REITs have no filing with both shares and total liabilities at the last selection, such as {}.',
        count(*), min(security_id)
    )
from selections
where outcome = 'no_usable_filing' and selection_date = (select max(counts.selection_date) from counts)
having count(*) > 0
union all
select
    'notice',
    format(
        '{} components lack a figure, which is taken as 0 or as a pass. See marts.reit_selections.',
        count(distinct security_id)
    )
from selections
where is_selected and assumptions is not null
having count(*) > 0
union all
select 'notice', format('{} is in points, as a component had no unit count at its base.', sector)
from {{ ref('int_reit__bases') }}
where unit = 'points'
union all
{{ record_notices('reit') }}
