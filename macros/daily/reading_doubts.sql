{# What the rows of a daily family's feeds bear on. `resets` has the dates on which it reads filings and sets weights. #}
{% macro daily_reading_doubts(family, resets, staged=[]) -%}
with open_periods as (
    {{ open_periods(family) }}
),

guesses as materialized (
    {{ guessed_rows(family, ['stg_securities', 'stg_prices', 'stg_filings', 'stg_corporate_actions'] + staged) }}
),

resets as (
    {{ resets }}
),

-- A close or an action matters if the index has held the security since the values that the new ones link on.
members as (
    select distinct positions.security_id
    from {{ ref('int_' ~ family ~ '__positions') }} as positions
    inner join open_periods on (positions.date < open_periods.link_period) is not true
),

of_members as (
    -- The last published close opens the next day.
    select row_id, coalesce(date >= (select max(open_periods.last_published) from open_periods), false) as lasts
    from {{ ref('stg_prices') }} semi join guesses using (row_id) semi join members using (security_id)
    union all
    -- An action stays in the weights until they are next reset, which a new methodology version does not do.
    select row_id, not exists (
        select 1 from resets inner join open_periods on resets.date <= open_periods.link_period where resets.date > actions.ex_date
    )
    from {{ ref('stg_corporate_actions') }} as actions semi join guesses using (row_id) semi join members using (security_id)
),

-- The reset that made the weights which new values start from, and those after it.
readings as (
    select guesses.row_id, resets.date, resets.date between open_periods.first_open and open_periods.last_open as is_open,
        resets.date < open_periods.first_open as is_past
    from guesses
    inner join resets on guesses.date <= resets.date
    inner join open_periods on resets.date >= coalesce(
        (select max(past.date) from resets as past where past.date <= open_periods.link_period), open_periods.first_open
    )
    where guesses.feed in ('filings', 'reit_basket')
),

-- A filing matters until a later period's is filed, and a basket until there is a newer one.
outdated as (
    select own.row_id, readings.date
    from {{ ref('stg_filings') }} as own
    inner join readings on own.row_id = readings.row_id
    inner join {{ ref('stg_filings') }} as newer
        on own.security_id = newer.security_id and own.period_end < newer.period_end and readings.date > newer.filed_on
    where newer.reason is null and (own.units is null or newer.units is not null)
    {%- if 'stg_reit_basket' in staged %}
    union all
    select own.row_id, readings.date
    from {{ ref('stg_reit_basket') }} as own
    inner join readings on own.row_id = readings.row_id
    inner join {{ ref('stg_reit_basket') }} as newer on own.as_of < newer.as_of and readings.date > newer.as_of
    where newer.reason is null
    {%- endif %}
),

in_weights as (
    select row_id, coalesce(min(date) filter (is_open), min(date)) as date, bool_or(is_past) as lasts
    from readings
    anti join outdated using (row_id, date)
    group by all
),

guessed as (
    select
        guesses.*,
        '{{ family }}' as subject,
        coalesce(in_weights.date, guesses.date) as bears_on,
        coalesce(of_members.lasts, in_weights.lasts, false) as lasts,
        null::bigint as among
    from guesses
    left join of_members on guesses.row_id = of_members.row_id
    left join in_weights on guesses.row_id = in_weights.row_id
    where guesses.feed = 'securities' or of_members.row_id is not null or in_weights.row_id is not null
)

select * from (
    {{ reading_doubts(family, 'guessed', 'open_periods') }}
)
{%- endmacro %}
