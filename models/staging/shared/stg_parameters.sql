with variables as (
    {{ shared_variables() }}
),

overrides as (
    select
        name,
        if(
            count(distinct coalesce(try_cast(value as double)::varchar, value)) = 1, min(value),
            error('parameters.yml: the families share ' || name || ', and give it two values. Give it one.')
        ) as value
    from {{ source('workspace', 'parameter_overrides') }}
    where name in (select variables.name from variables)
    group by name
),

-- If the families' last releases differ, the newest stands, and the other family is asked for a new version.
kept as (
    select name, arg_max(value, build_number) as value from {{ source('workspace', 'kept_parameters') }} group by name
),

chosen as (
    select
        name,
        true as is_known,
        coalesce(if(run.is_replay, null, variables.value), overrides.value, kept.value, seeded.value) as value,
        seeded.allowed,
        ends_with(name, '_days') or ends_with(name, '_months') as is_whole
    from {{ ref('shared_parameters') }} as seeded
    cross join {{ source('workspace', 'run') }} as run
    left join variables using (name)
    left join overrides using (name)
    left join kept using (name)
),

checked as (
    select name, {{ checked_parameter('the shared parameter') }} as value
    from (select *, try_cast(value as double) as number from chosen)
)

{{ shared_columns('checked') }}
