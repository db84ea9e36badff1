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
        parameters.filing_unit_ratio,
        -- A first filing has no earlier one to be judged by, so it is judged by the company's price.
        coalesce(
            figures.leverage > parameters.filing_max_leverage
            or (figures.leverage > 0 and figures.leverage < parameters.filing_min_leverage), false
        ) as is_unlikely,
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
        abs(datediff('month', numbered.last_period, numbered.period_end)) > numbered.filing_jump_months
        or (numbered.last_period <> numbered.period_end and not {{ has_jumped('numbered', 'numbered.last_value') }})
        or exists (
            select 1 from explaining
            where
                explaining.security_id = numbered.security_id
                and explaining.ex_date > numbered.last_period and explaining.ex_date <= numbered.filed_on
        ) as is_explained
    from numbered
    qualify bool_or({{ has_jumped('numbered', 'numbered.last_value') }} or (numbered.step = 1 and numbered.is_unlikely))
        over (partition by numbered.security_id, numbered.figure)
),

walk as (
    select distinct
        null::bigint as row_id, security_id, figure, 0::bigint as step, null::double as value, null::double as leverage,
        null::double as accepted_value, false as is_jump
    from contested
    union all
    select
        contested.row_id,
        contested.security_id,
        contested.figure,
        contested.step,
        contested.value,
        contested.leverage,
        case
            when contested.is_confirmed then contested.value
            when walk.accepted_value is null then if(contested.is_unlikely, null, contested.value)
            -- Only a decision confirms other units, or a 0 in place of a figure.
            when
                walk.accepted_value <> 0 and contested.figure in {{ main_figures() }}
                and {{ has_jumped('contested', 'walk.accepted_value', 'filing_unit_ratio') }}
                then walk.accepted_value
            when {{ has_jumped('contested', 'walk.accepted_value') }} and contested.is_explained is not true
                then walk.accepted_value
            else contested.value
        end as new_value,
        (new_value is distinct from contested.value) as is_jump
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
    array_to_string(list_sort(list(distinct case
        when accepted_value is null
            then format('its liabilities are {:.3g} times its market cap', leverage / (1 - leverage))
        when accepted_value = 0 then format('{} was 0', figure)
        else format('{} is {:.4g} times the last', figure, value / accepted_value)
    end)), '; ') as detail
from walk
where is_jump
group by all
