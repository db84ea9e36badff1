{# For each subject, the first and last period that a release would publish, and the oldest value that one links on. #}
{% macro open_periods(family) -%}
    with proposals as (
        select
            *,
            max(period_end) filter (published_level is not null) over (partition by subject) as last_published
        from {{ ref('release_' ~ family ~ '_proposals') }}
    )

    select subject, last_published, min(period_end) as first_open, max(period_end) as last_open, min(link_period) as link_period
    from proposals
    where
        is_due and hold is null and not is_withheld
        and (reopened_by is not null or (period_end <= last_published) is not true)
    group by all
{%- endmacro %}

{# The guesses about a family's feeds. A row that is set aside for another reason can move nothing. #}
{% macro guessed_rows(family, staged=[]) -%}
    select * from {{ ref('stg_guessed_rows') }}
    where feed in ('{{ families()[family].feeds | join("', '") }}')
    {%- if staged %}
        and (is_dropped or row_id not in (select unused.row_id from ({{ unused_rows(staged) }}) as unused))
    {%- endif %}
    {%- for model in staged %}
        -- A row that has been merged with its repeat in a later file no longer wins over anything.
        and (doubt <> 'conflict' or feed <> '{{ model.removeprefix("stg_") }}' or row_id in (
            select own.row_id from {{ ref(model) }} as own
            semi join {{ ref('stg_guessed_rows') }} as guesses on own.row_id = guesses.row_id and guesses.doubt = 'conflict'
        ))
    {%- endfor %}
{%- endmacro %}

{# The command for each reading of a file. #}
{% macro replaces_or_adds(sha256, from_day='null') -%}
    format(
        'If those rows should go: plumbline decide replaces_file {0}{1} --reason TEXT --by NAME. '
        || 'If they should stay: plumbline decide adds_file {0} --reason TEXT --by NAME',
        left({{ sha256 }}, 12), coalesce(' --from-period ' || {{ from_day }}, '')
    )
{%- endmacro %}

{#
    The one check behind every guess: it holds where the other reading would move a value that is about to be published.
    `guessed` has rows of stg_guessed_rows, each with its `subject`, and:
    - `bears_on`, the first period that it acts on, or null if it acts on all of them;
    - `lasts`, whether it still acts on the weights or closes that new values start from;
    - `among`, for a sale whose likely reading may pass unasked, the count of its market's sales in that period. Every
      download of a register lacks a few of the last one's, so only more than a few are asked about.
#}
{% macro reading_doubts(family, guessed, open) -%}
    with in_reach as (
        select
            guessed.*,
            greatest(guessed.bears_on, periods.first_open) as held_from,
            count(*) over (partition by guessed.subject, guessed.later_id, guessed.earlier_id, guessed.bears_on, guessed.among)
                as in_period
        from {{ guessed }} as guessed
        inner join {{ open }} as periods on guessed.subject = periods.subject
        where
            guessed.bears_on is null
            or (guessed.bears_on <= periods.last_open and case guessed.doubt
                when 'rolled_off' then guessed.bears_on > periods.last_published
                when 'cut_off' then guessed.bears_on >= periods.first_open
                else guessed.bears_on >= periods.first_open or guessed.lasts
            end)
    ),

    bearing as (
        select in_reach.*
        from in_reach
        cross join {{ ref('int_' ~ family ~ '__parameters') }} as parameters
        where
            in_reach.among is null
            or in_reach.in_period > greatest(parameters.max_dropped_rows, parameters.max_dropped_share * in_reach.among)
    ),

    -- An answer is about all of a file's rows in doubt, and not only those that bear on a value now.
    questions as (
        select
            guesses.*,
            bearing.subject,
            bearing.held_from,
            bearing.is_conflict,
            guesses.row_id in (select own.row_id from bearing as own) as bears
        from {{ ref('stg_guessed_rows') }} as guesses
        inner join (
            select subject, later_id, doubt = 'conflict' as is_conflict, min(held_from) as held_from from bearing group by all
        ) as bearing on guesses.later_id = bearing.later_id and (guesses.doubt = 'conflict') = bearing.is_conflict
        where bears or guesses.doubt not in ('rolled_off', 'cut_off', 'conflict')
    ),

    files as (
        select
            subject,
            later_id,
            is_conflict,
            if(is_conflict, earlier_id, null) as rival_id,
            min(held_from) as holds_from,
            count(*) as row_count,
            format('{:,} {}', row_count, if(row_count = 1, 'row', 'rows')) as counted,
            count(*) filter (is_dropped) as dropped_count,
            count(distinct earlier_id) > 1 as has_others,
            bool_or(doubt = 'goes_back') as goes_back,
            if(bool_or(is_rolling), min(date), null) as doubted_from,
            arg_min(earlier_id, (not bears, date, row_id)) as shown_id,
            -- The same figures as a hold for dropping these rows has, or had in an earlier version.
            arg_min(
                concat_ws(' ', later_id, earlier_id, case
                    when doubt in ('rolled_off', 'cut_off') then 'before_its_start' when doubt <> 'renamed' then doubt
                end),
                (not bears, doubt <> 'renamed', doubt in ('left_out', 'has_copy'), doubt, row_id)
            ) as figures
        from questions
        group by subject, later_id, is_conflict, rival_id
    ),

    examples as (
        select subject, later_id, is_conflict, earlier_id as shown_id, arg_min(shown, (not bears, date, row_id), 3) as shown
        from questions
        group by all
    )

    select
        files.subject,
        files.holds_from as period_end,
        files.holds_from,
        'two_readings' as check_name,
        files.figures,
        concat(
            case
                when files.is_conflict then format(
                    '{} and {} arrived together, and disagree in {}', later.file_name, earlier.file_name, files.counted
                )
                else format(
                    '{} {} {} of {}', later.file_name, if(files.goes_back, 'undoes', 'leaves out'), files.counted,
                    if(later.file_name = earlier.file_name, 'the file that it was saved over', earlier.file_name)
                )
            end,
            if(files.row_count > len(examples.shown), ', such as ', ': '), array_to_string(examples.shown, ', '), '. ',
            if(files.has_others, 'Some of those rows are in other files or sheets, and the answer covers them too. ', ''),
            if(files.is_conflict, 'Either may be right', 'It may replace that file, or only add to it'),
            ', and a value that is due depends on which. ',
            case
                when files.is_conflict then 'For now, the first is used.'
                when files.dropped_count = 0 then 'For now, those rows stay in use.'
                when files.dropped_count = files.row_count then 'For now, those rows are dropped.'
                else format('For now, {:,} of those rows are dropped.', files.dropped_count)
            end
        ) as finding,
        -- A file that is blamed can be left out of a release, and would then no longer have arrived with its rival.
        if(files.is_conflict, null, files.later_id) as file_id,
        case
            when files.is_conflict then format(
                'If {} is right: plumbline decide prefer_file {} --reason TEXT --by NAME. '
                || 'If {} is right: plumbline decide prefer_file {} --reason TEXT --by NAME',
                later.file_name, later.withdraw_as, earlier.file_name, earlier.withdraw_as
            )
            else {{ replaces_or_adds('later.sha256', 'files.doubted_from') }}
        end as remedy
    from files
    inner join examples using (subject, later_id, is_conflict, shown_id)
    inner join {{ ref('stg_files') }} as later on files.later_id = later.file_id
    inner join {{ ref('stg_files') }} as earlier on files.shown_id = earlier.file_id
{%- endmacro %}
