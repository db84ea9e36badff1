with parameters as (
    select * from {{ ref('int_funds__parameters') }}
),

estimates as (
    select * from {{ ref('int_funds__estimates') }}
),

judged as (
    select
        estimates.period_end,
        -- A base is released with its first return.
        min(if(
            {{ quarter_before('estimates.period_end') }} = indexes.base_period,
            indexes.base_period,
            estimates.period_end
        )) as holds_from
    from estimates
    cross join parameters
    inner join {{ ref('int_funds__indexes') }} as indexes using (index_id)
    inner join {{ ref('int_funds__calendar') }} as calendar using (period_end)
    anti join
        (select * from {{ ref('stg_published_levels') }} where level is not null and reopened_by is null) as published
        using (index_id, period_end)
    where estimates.hold is null and calendar.due_on <= parameters.as_of and estimates.period_end > indexes.base_period
    group by all
),

-- The equity of the smallest published series that each member is in.
members as (
    select fund_id, period_end, min(series_equity) as series_equity
    from (
        select
            fund_id,
            period_end,
            if(count(*) over whole >= parameters.min_funds, sum(returns.weighted_equity) over whole, null)
                as series_equity
        from {{ ref('int_funds__memberships') }} as memberships
        cross join parameters
        left join {{ ref('int_funds__fund_returns') }} as returns using (fund_id, period_end)
        where memberships.is_member
        window whole as (partition by memberships.series, period_end)
    )
    group by all
),

doubts as (
    select * from {{ ref('int_funds__own_doubts') }}
    union all by name
    select 6 as place, * from {{ ref('int_funds__peer_doubts') }}
    union all by name
    select
        7 as place,
        silences.fund_id,
        silences.period_end,
        'member_silent' as check_name,
        format('it has sent no report since {}', silences.last_period) as finding,
        format('Fund {} is a member, and {}. Add its reports, or its withdrew_on.', silences.fund_id, finding)
            as message
    from {{ ref('int_funds__silences') }} as silences
    inner join parameters on silences.quarters = parameters.gate_silent_quarters
)

select
    'funds' as subject,
    period_end,
    judged.holds_from,
    arg_min(doubts.check_name, (doubts.place, doubts.finding)) as check_name,
    -- Not the peers' figures, which change as other funds report.
    concat_ws(
        ' ',
        fund_id,
        period_end,
        totals.gross_return::float,
        totals.property_yield::float,
        totals.property_value::float,
        string_agg(doubts.finding, ' ' order by doubts.finding) filter (doubts.check_name <> 'return_against_peers')
    ) as figures,
    string_agg(doubts.message, ' ' order by doubts.place, doubts.finding) as finding,
    arg_min(doubts.file_id, (doubts.place, doubts.finding)) as file_id
from doubts
cross join parameters
inner join judged using (period_end)
inner join members using (fund_id, period_end)
left join {{ ref('int_funds__quarter_totals') }} as totals using (fund_id, period_end)
where doubts.nav_gap is null or doubts.nav_gap >= parameters.gate_nav_effect * members.series_equity
group by fund_id, period_end, judged.holds_from, totals.gross_return, totals.property_yield, totals.property_value
