with recursive explaining as (
    select unnest([security_id, other_security_id]) as security_id, ex_date
    from {{ ref('stg_corporate_actions') }}
    where reason is null and action in ('rights', 'spin_off', 'merger', 'acquisition')
),

numbered as (
    select
        figures.*,
        parameters.filing_jump,
        parameters.filing_jump_months,
        row_number() over by_filing as step,
        lag(figures.value) over by_filing as last_value,
        lag(figures.period_end) over by_filing as last_period,
        concat(upper(figures.security_id), ':', figures.period_end) in (
            select upper(decisions.subject) from {{ ref('stg_decisions') }} as decisions
            where decisions.action = 'confirm_filing'
        ) as is_confirmed
    from {{ ref('int_daily__filed_figures') }} as figures
    cross join {{ ref('stg_parameters') }} as parameters
    window by_filing as (
        partition by figures.security_id, figures.figure order by figures.filed_on, figures.period_end, figures.row_id
    )
),

-- Only a series with a jump need be walked.
contested as materialized (
    select
        numbered.*,
        numbered.is_confirmed
        or abs(datediff('month', numbered.last_period, numbered.period_end)) > numbered.filing_jump_months
        or (numbered.last_period <> numbered.period_end and not {{ has_jumped('numbered', 'numbered.last_value') }})
        or exists (
            select 1 from explaining
            where
                explaining.security_id = numbered.security_id
                and explaining.ex_date > numbered.last_period and explaining.ex_date <= numbered.filed_on
        ) as is_explained
    from numbered
    qualify bool_or({{ has_jumped('numbered', 'numbered.last_value') }})
        over (partition by numbered.security_id, numbered.figure)
),

walk as (
    select row_id, security_id, figure, step, value, value as accepted_value, false as is_jump
    from contested
    where step = 1
    union all
    select
        contested.row_id,
        contested.security_id,
        contested.figure,
        contested.step,
        contested.value,
        if(
            {{ has_jumped('contested', 'walk.accepted_value') }} and not contested.is_explained,
            walk.accepted_value, contested.value
        ) as new_value,
        new_value <> contested.value as is_jump
    from walk
    inner join contested
        on
            walk.security_id = contested.security_id
            and walk.figure = contested.figure
            and walk.step + 1 = contested.step
)

select
    row_id,
    security_id,
    string_agg(
        case
            when accepted_value = 0 then format('{} was 0', figure)
            else format('{} is {:.4g} times the last', figure, value / accepted_value)
        end, '; ' order by figure
    ) as detail
from walk
where is_jump
group by all
