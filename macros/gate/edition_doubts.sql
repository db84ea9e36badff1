{#
    New editions that drop many rows, or whose meaning cannot be told. `dropped` has the family's left-out rows, each
    with the subject that it bears on.
#}
{% macro edition_doubts(family, dropped) -%}
    with releases as (
        select * from {{ source('record', 'releases') }} where family = '{{ family }}'
    ),

    recorded_holds as (
        select holds.*, releases.number = (select max(chain.number) from releases as chain) as is_latest
        from {{ source('record', 'holds') }} as holds
        inner join releases using (release_id)
        where holds.status = 'open'
    ),

    published as (
        select
            decisions.subject,
            max(levels.period_end) as last_period,
            max(levels.period_end) filter (levels.reopened_by is null) as last_standing
        from (select distinct subject from {{ dropped }}) as decisions
        left join {{ ref('stg_published_levels') }} as levels
            on {{ subject_matches('levels.index_id') }} and levels.level is not null
        group by all
    ),

    -- Taking out rows that were held, or moving rows that only unpublished or restated values rest on, is putting the data right.
    unexplained as (
        select dropped.*, published.last_period, count(*) over (partition by subject, edition_id, last_day(date)) as in_month
        from {{ dropped }} as dropped
        inner join published using (subject)
        where
            case
                when dropped.doubt = 'before_its_start' then dropped.date > published.last_period
                when dropped.doubt is not null then true
                when dropped.is_moved then dropped.date <= published.last_standing
                else not exists (
                    select 1 from recorded_holds as holds
                    where
                        holds.file_id = {{ file_of('dropped.row_id') }} and holds.subject = dropped.subject
                        and dropped.date >= date_trunc('month', holds.period_end)
                )
            end
    ),

    editions as (
        select
            subject,
            edition_id,
            doubt,
            {{ file_of('min(row_id)') }} as earlier_id,
            {{ row_number_of('min(row_id)') }} as first_row,
            count(*) as row_count,
            any_value(covered_rows) as covered_rows,
            coalesce(min(date), date '1900-01-01') as holds_from,
            greatest(holds_from, any_value(last_period) + 1) as first_day_held,
            concat_ws(' ', edition_id, earlier_id, doubt) as figures
        from unexplained
        cross join {{ ref('int_' ~ family ~ '__parameters') }} as parameters
        group by subject, edition_id, doubt, parameters.max_dropped_rows, parameters.max_dropped_share
        having
            doubt is not null
            or row_count > greatest(parameters.max_dropped_rows, parameters.max_dropped_share * any_value(covered_rows))
            or bool_or(in_month > greatest(parameters.max_dropped_rows, {{ shared_parameter('edition_repeated_share') }} * month_rows))
    )

    select
        editions.subject,
        coalesce(calendar.period_end, editions.first_day_held) as period_end,
        editions.holds_from,
        'edition' as check_name,
        editions.figures,
        format(
            '{} {}, and {}, such as its row {}. {}',
            later.file_name,
            if(later.file_name = earlier.file_name, 'was saved over an earlier file', 'takes the place of ' || earlier.file_name),
            case editions.doubt
                when 'moved' then format('has {} of its rows again on a nearby date', editions.row_count)
                when 'after_its_end' then format('ends before {} of its rows', editions.row_count)
                when 'before_its_start' then format('starts after {} of its unpublished rows', editions.row_count)
                else format('leaves out {:,} rows, of {:,} in its dates', editions.row_count, editions.covered_rows)
            end,
            editions.first_row,
            case
                when editions.doubt in ('after_its_end', 'before_its_start')
                    then 'Accepting keeps them in use. To drop them, withdraw the earlier file, ' || earlier.withdraw_as
                    || ', and any edition before it that has them.'
                else 'Accepting drops the earlier rows.'
            end
        ) as finding,
        editions.edition_id as file_id
    from editions
    inner join {{ ref('stg_files') }} as later on editions.edition_id = later.file_id
    inner join {{ ref('stg_files') }} as earlier on editions.earlier_id = earlier.file_id
    asof left join {{ ref('int_' ~ family ~ '__calendar') }} as calendar on editions.first_day_held <= calendar.period_end
    -- An edition that a release has let through is history.
    where
        not exists (
            select 1 from {{ source('record', 'inputs') }} as inputs
            semi join releases using (release_id)
            where inputs.file_id = later.file_id and inputs.first_used = later.first_used
        )
        or {{ hold_id(family, 'editions.subject', 'editions.figures') }} in (
            select hold_id from recorded_holds where is_latest
        )
{%- endmacro %}
