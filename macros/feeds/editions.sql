{# The model that lists the rows which new editions of a feed's files leave out. #}
{% macro dropped_rows_of(feed) %}
    {% set groups = {
        'nyc': ['nyc_sales'],
        'home': ['home_sales', 'markets', 'home_references'],
        'commercial': ['commercial_sales', 'commercial_stock', 'contract_trades', 'contract_prices'],
        'daily': ['securities', 'prices', 'filings', 'corporate_actions'],
        'quote': ['quotes'],
        'basket': ['reit_basket'],
        'fund': ['funds', 'fund_quarters', 'fund_flows', 'property_quarters', 'property_deals'],
    } %}
    {% for group, feeds in groups.items() if feed in feeds %}
        {{ return(ref('stg_' ~ group ~ '_dropped_rows')) }}
    {% endfor %}
{% endmacro %}

{#
    The rows that a file leaves out of the one that it was saved over. `likeness` is what stays the same when a row's
    key is corrected. `are_events` marks a feed in which one row too many or too few moves an index.
#}
{% macro dropped_rows(feed, key, own_date='null', likeness=none, are_events=false) -%}
{%- set most = shared_parameter('edition_repeated_share') %}
select * from (
    with files as (
        select * from {{ ref('stg_files') }} where feed = '{{ feed }}' and not is_withdrawn
    ),

    editions as (
        select file_id as edition_id, saved_over_id, arrival from files where saved_over_id is not null
    ),

    keyed as materialized (
        select
            row_id, file_id, problem, hash({{ key }}) as key_hash, hash({{ likeness or key }}) as likeness_hash,
            ({{ own_date }})::date as date
        from {{ source('inbox', feed) }}
        where file_id in (
            select saved_over_id from editions
            union all
            select file_id from files where arrival >= (select min(editions.arrival) from editions)
        )
    ),

    -- A row that went to another file, as when one is split or paged, is not left out.
    last_sent as (
        select key_hash, max(files.arrival) as arrival from keyed inner join files using (file_id) group by all
    ),

    earlier as (
        select editions.edition_id, keyed.*, last_sent.arrival >= editions.arrival as is_repeated
        from editions
        inner join keyed on editions.saved_over_id = keyed.file_id
        inner join last_sent using (key_hash)
        where keyed.problem is null
    ),

    later as (
        select file_id as edition_id, * from keyed where file_id in (select edition_id from editions)
    ),

    new_rows as (
        select * from later anti join earlier using (edition_id, key_hash)
    ),

    moved as (
        select earlier.edition_id, earlier.row_id
        from earlier
        semi join new_rows as new
            on
                earlier.edition_id = new.edition_id and earlier.likeness_hash = new.likeness_hash
                {%- if are_events %} and abs(earlier.date - new.date) <= {{ shared_parameter('edition_nearby_days') }}{% endif %}
        where not earlier.is_repeated
    ),

    compared as (
        select
            earlier.*,
            moved.row_id is not null as is_moved,
            count(*) over same_month as month_rows,
            avg((is_repeated or is_moved)::integer) over same_month >= {{ most }} as is_month_repeated
        from earlier
        left join moved using (edition_id, row_id)
        window same_month as (partition by edition_id, last_day(earlier.date))
    ),

    -- A few strays do not stretch the dates that an edition covers.
    spans as (
        select
            edition_id,
            greatest(any_value(own.first_day), min(compared.date) filter (is_month_repeated)) as first_day,
            least(any_value(own.last_day), max(compared.date) filter (is_month_repeated)) as last_day,
            bool_or(is_month_repeated) as has_repeats
        from compared
        inner join (select edition_id, min(date) as first_day, max(date) as last_day from later group by all) as own
            using (edition_id)
        group by all
    ),

    judged as (
        select
            compared.*,
            spans.last_day,
            coalesce(compared.date between spans.first_day and spans.last_day, compared.date is null) as is_covered,
            count(*) filter (is_covered) over whole as covered_rows,
            spans.has_repeats
            and count(*) filter (is_covered and (is_repeated or is_moved)) over whole > {{ most }} * covered_rows
                as is_edition,
            count(*) filter (is_moved) over whole > {{ most }} * count(*) filter (not is_repeated) over whole as is_redated
        from compared
        inner join spans using (edition_id)
        window whole as (partition by edition_id)
    )

    select
        row_id,
        edition_id,
        date,
        covered_rows,
        month_rows,
        is_moved,
        (is_edition and is_covered) or (is_moved and {{ 'true' if are_events else 'is_redated' }}) as is_superseded,
        {%- if are_events %}
        case
            when is_edition and is_covered then null
            when is_moved then 'moved'
            when is_edition and date > last_day then 'after_its_end'
            when is_edition then 'before_its_start'
        end
        {%- else %}
        null::varchar
        {%- endif %} as doubt
    from judged
    where not is_repeated and (is_superseded or doubt is not null)
)
{%- endmacro %}
