with parameters as (
    select * from {{ ref('int_funds__parameters') }}
),

spans as (
    select * from {{ ref('int_funds__property_spans') }}
),

series as (
    select * from {{ ref('int_funds__series_returns') }}
),

fund_quarters as (
    select fund_id, period_end from {{ ref('int_funds__reports') }}
)

select
    'warning' as severity,
    format(
        'The NAV of {} does not roll forward in {} quarters, by ${:,.0f} in {}. Check its flows and its report.',
        returns.fund_id, count(*), arg_max(returns.nav_gap, returns.period_end), max(returns.period_end)
    ) as message
from {{ ref('int_funds__fund_returns') }} as returns
inner join parameters on abs(returns.nav_gap) > parameters.nav_tolerance * abs(returns.weighted_equity)
group by returns.fund_id
union all
select
    'warning',
    format(
        'Property {} of {} has no appraisal or sale after {}, so it is left out from then.',
        spans.property_id, spans.fund_id, spans.period_end
    )
from spans
semi join fund_quarters
    on spans.fund_id = fund_quarters.fund_id and spans.period_end = {{ quarter_before('fund_quarters.period_end') }}
anti join spans as later
    on
        spans.fund_id = later.fund_id
        and spans.property_id = later.property_id
        and spans.period_end = {{ quarter_before('later.period_end') }}
where spans.sale_price is null and spans.capital_value > 0 and spans.reason is distinct from 'already_sold'
union all
select
    'warning',
    format(
        'Property {} of {} is valued at 0 in {} with no sale, which counts as a total loss.',
        property_id,
        fund_id,
        period_end
    )
from spans
where reason is null and sale_price is null and capital_value = 0
union all
select
    'warning',
    format(
        '{} is held from {}, for which funds with {:.0f}% of its value have reported. Add the reports, exclude the '
        || 'fund, or declare the quarter complete.', series.index_id, min(series.period_end),
        100 * arg_min(series.reported_share, series.period_end)
    )
from series
semi join {{ ref('int_funds__estimates') }} as estimates
    on
        series.index_id = estimates.index_id
        and series.period_end = estimates.period_end
        and estimates.hold = 'provisional'
where not series.is_complete
group by series.index_id
union all
select
    'warning',
    format(
        'In {} quarters, up to {}, all and core differ by fewer than {} funds, whose returns a reader could estimate.',
        count(distinct core.period_end), max(core.period_end), parameters.min_funds
    )
from series as core
cross join parameters
inner join
    series as whole
    on core.period_end = whole.period_end and core.variant = whole.variant and whole.series = 'all'
where
    core.series = 'core'
    and core.fund_count >= parameters.min_funds
    and whole.fund_count - core.fund_count between 1 and parameters.min_funds - 1
group by parameters.min_funds
union all
select
    'warning',
    format('There is no index yet: no quarter has {} members with a return. See marts.fund_eligibility.', min_funds)
from parameters
where exists (select 1 from fund_quarters) and not exists (select 1 from {{ ref('int_funds__estimates') }})
union all
select
    'notice',
    format('{} funds lack structure flags, a launch date or fees. See marts.fund_eligibility.', count(distinct fund_id))
from {{ ref('int_funds__tests') }}
where assumptions is not null
having count(*) > 0
union all
select
    'notice',
    format(
        'The property type "{}" is not known, and so is not core. See seeds/funds/fund_property_types.csv.',
        property_type
    )
from spans
where property_type not in (select types.property_type from {{ ref('fund_property_types') }} as types)
group by property_type
union all
select 'warning', format('{} is a member, and has sent no report since {}.', fund_id, last_period)
from {{ ref('int_funds__silences') }}
group by fund_id, last_period
union all
{{ record_notices('funds') }}
