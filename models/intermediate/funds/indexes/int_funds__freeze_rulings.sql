-- A view, so that `plumbline decide` can put a draft to the same rule. It sets the DuckDB variable `drafts`.
{{ config(materialized='working_view') }}

with drafts as (
    select unnest(from_json(
        coalesce(getvariable('drafts'), '[]'),
        '[{"decision_id": "text", "decided_on": "date", "action": "text", "reason": "text", "value": "text"}]'
    ), recursive := true)
),

decisions as (
    select * from (
        select * from {{ ref('stg_decisions') }} where family = 'funds'
        union all by name
        select *, false as is_recorded from drafts
    )
    where action in ('restate', 'relaunch', 'freeze')
),

first_release as (
    select min(least(as_of, released_at::date)) as released_on
    from {{ source('record', 'releases') }}
    where family = 'funds'
),

frozen as (
    -- Only a recorded decision counts, so that one cannot be backdated to reopen history.
    select
        case
            when first_release.released_on is not null
                then greatest(first_release.released_on, (
                    select max(decisions.from_period) from decisions
                    where decisions.action = 'freeze' and decisions.is_recorded
                ))
        end as frozen_on
    from first_release
),

requests as (
    select
        decisions.*,
        frozen.frozen_on,
        regexp_extract(lower(decisions.value), '^[a-z_]+') as ground,
        try_cast(regexp_extract(decisions.value, '([\d.]+)\s*%?$', 1) as double)
        / case when decisions.value like '%\%' escape '\' then 100 else 1 end as vote,
        date_sub('year', frozen.frozen_on, decisions.decided_on) as years_frozen
    from decisions
    cross join frozen
    where not decisions.is_recorded
)

select
    requests.row_id,
    requests.decision_id,
    'decision ' || requests.decision_id || ' is refused: ' || case
        when requests.frozen_on is null or parameters.as_of < requests.frozen_on then null
        when requests.action = 'freeze' then format('history froze on {}. Revoke the decision.', requests.frozen_on)
        when requests.ground = 'material_restatement' then null
        when requests.ground = 'compiler_error'
            then case
                when exists (
                    select 1 from {{ ref('stg_funds') }} as funds
                    where
                        contains(lower(requests.reason), lower(funds.name))
                        or (length(funds.fund_id) > 2 and list_contains(
                            regexp_split_to_array(lower(requests.reason), '[^\pL\pN_-]+'), lower(funds.fund_id)
                        ))
                ) then 'its reason will be made public, and names a fund. Reword it.'
            end
        when coalesce(requests.ground, '') <> 'anniversary_vote'
            then format(
                'history froze on {}. Set value to material_restatement, to compiler_error, or to anniversary_vote '
                || 'and the share in favour, such as "anniversary_vote 80%".', requests.frozen_on
            )
        when not coalesce(round(requests.vote, 10) between parameters.min_vote and 1, false)
            then format('it needs the vote of {:.0f}% of members, after anniversary_vote.', 100 * parameters.min_vote)
        when
            requests.years_frozen <= 0
            or requests.years_frozen % parameters.unfreeze_years <> 0
            or requests.decided_on - (requests.frozen_on + to_years(requests.years_frozen::integer))::date
            > parameters.unfreeze_days
            then format(
                'a vote reopens history only every {} years from {}, or within {} days after.',
                parameters.unfreeze_years, requests.frozen_on, parameters.unfreeze_days
            )
    end as fault
from requests
cross join {{ ref('int_funds__parameters') }} as parameters
