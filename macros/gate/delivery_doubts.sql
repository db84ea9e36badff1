{#
    Days on which far more of the holdings' rows are stale or odd than on the days before. Each sign is counted over the
    whole family, each portfolio and each file. A sign that sound rows often show must also cover the given share of the group.
#}
{% macro delivery_doubts(family, reads_volume=false) -%}
{%- set signs = [
    ('is_repeat', 'stale_prices', 'have the close and volume of a day before', 0),
    ('is_unchanged', 'stale_prices', 'have the close of the day before', 'parameters.gate_unchanged_share'),
    ('is_fractional', 'adjusted_closes', 'have closes in odd fractions of a cent, as adjusted closes do', 'parameters.gate_odd_share'),
] + ([('is_off_scale', 'volume_units', 'have no volume, or one in other units', 'parameters.gate_odd_share')] if reads_volume else []) -%}
with parameters as (
    select * from {{ ref('int_' ~ family ~ '__parameters') }}
),

positions as (
    select * from {{ ref('int_' ~ family ~ '__judged_positions') }} where row_id is not null
),

recent_days as (
    select days.date
    from {{ ref('int_daily__days') }} as days
    cross join parameters
    where days.day_number >= (
        select min(judged.day_number) from {{ ref('int_daily__days') }} as judged
        where judged.date in (select positions.date from positions)
    ) - parameters.gate_recent_days - greatest(parameters.gate_recent_days, parameters.gate_stale_days)
),

marked as (
    select
        security_id,
        date,
        close,
        volume > 0 and list_contains(list((close, volume)) over last_days, (close, volume)) as is_repeat,
        close = lag(close) over by_day as is_unchanged,
        {%- if reads_volume %}
        coalesce(volume, 0) not between
        avg(volume) over last_days / parameters.filing_unit_ratio and avg(volume) over last_days * parameters.filing_unit_ratio
            as is_off_scale,
        {%- endif %}
        -- A traded close may end in half a cent.
        round(close, 3) <> close as is_fractional
    from {{ ref('int_daily__prices') }}
    cross join parameters
    where security_id in (select security_id from positions) and date in (select date from recent_days)
    window
        by_day as (partition by security_id order by date),
        last_days as (by_day rows between parameters.gate_stale_days preceding and 1 preceding)  -- noqa: PRS
),

compared as (
    select
        security_id,
        date,
        close,
        {%- for sign in signs %}
        coalesce({{ sign[0] }}::integer, 0) as {{ sign[0] }}_seen,
        avg({{ sign[0] }}::integer) over recent as {{ sign[0] }}_usual{{ ',' if not loop.last }}
        {%- endfor %}
    from marked
    cross join parameters
    window recent as (partition by security_id order by date rows between parameters.gate_recent_days preceding and 1 preceding)  -- noqa: PRS
),

groups as (
    select
        date,
        count(*) as row_count,
        {%- for sign in signs %}
        sum({{ sign[0] }}_seen) as {{ sign[0] }}_seen,
        sum(coalesce({{ sign[0] }}_usual, {{ sign[0] }}_seen)) as {{ sign[0] }}_usual,
        quantile_disc(file_id, 0.5) filter ({{ sign[0] }}_seen = 1) as {{ sign[0] }}_file,
        sum(hash(security_id, close)) filter ({{ sign[0] }}_seen = 1) as {{ sign[0] }}_hash{{ ',' if not loop.last }}
        {%- endfor %}
    from (select security_id, date, portfolio, {{ file_of('row_id') }} as file_id from positions) as held
    inner join compared using (security_id, date)
    group by grouping sets ((date), (date, portfolio), (date, file_id))
),

found as (
    {%- for name, check, words, least_share in signs %}
    select
        date, {{ loop.index }} as place, '{{ check }}' as check_name, {{ name }}_seen as seen, row_count,
        {{ name }}_file as file_id, concat_ws(' ', date, '{{ check }}', {{ name }}_hash) as figures,
        format(
            'On {}, {} of {} holdings {{ words }}, where {:.0f} would be usual.', date, {{ name }}_seen, row_count, {{ name }}_usual
        ) as finding
    from groups
    cross join parameters
    where
        {{ count_score(name ~ '_seen', name ~ '_usual') }} > parameters.gate_count_errors
        and {{ name }}_seen - {{ name }}_usual > {{ least_share }} * row_count
    {% if not loop.last %}union all{% endif %}
    {%- endfor %}
),

days as (
    select distinct on (date) * from found order by date asc, place asc, seen desc, row_count asc, figures asc
)

select '{{ family }}' as subject, date as period_end, date as holds_from, check_name, figures, finding, file_id
from days
inner join {{ ref('int_daily__days') }} using (date)
-- A change that lasts is one doubt, but each stale day is another.
qualify check_name = 'stale_prices' or lag(day_number) over (partition by check_name order by date) is distinct from day_number - 1
{%- endmacro %}
