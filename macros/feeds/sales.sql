{# Cleaning rules that home and commercial sales share. #}

{# The repeats of a sale: one sale a property a day. Only contested keys are sorted, which keeps this fast. #}
{% macro repeated_sales(sales, place) -%}
with contested as (
    select hash({{ place }}, property_id, sale_date) as key_hash
    from {{ sales }}
    where reason is null
    group by all
    having count(*) > 1
),

ranked as (
    select
        row_id,
        first_value(row_id) over by_precedence as kept_row_id,
        sale_price <> first_value(sale_price) over by_precedence
        and (known_on, file_rank) = first_value((known_on, file_rank)) over by_precedence
        and {{ file_of('row_id') }} <> {{ file_of('kept_row_id') }} as is_open_conflict
    from {{ sales }}
    where reason is null and hash({{ place }}, property_id, sale_date) in (select key_hash from contested)
    window by_precedence as (
        partition by {{ place }}, property_id, sale_date
        order by known_on desc, file_rank desc, sale_price desc, row_id asc
    )
)

select row_id, kept_row_id, is_open_conflict from ranked where row_id <> kept_row_id
{%- endmacro %}

{# Where files of equal standing gave one sale two prices. #}
{% macro open_conflict_notices(duplicates) -%}
    select
        'warning' as severity,
        format(
            '{} and {} disagree on the price of {} sales, such as row {} of the first. The higher price is used. '
            || 'Add available_on to say which is newer.',
            dropped.file_name, kept.file_name, count(*), min({{ row_number_of('duplicates.row_id') }})
        ) as message
    from {{ duplicates }} as duplicates
    inner join {{ ref('stg_files') }} as dropped on {{ file_of('duplicates.row_id') }} = dropped.file_id
    inner join {{ ref('stg_files') }} as kept on {{ file_of('duplicates.kept_row_id') }} = kept.file_id
    where duplicates.is_open_conflict
    group by dropped.file_name, kept.file_name
{%- endmacro %}

{#
    Where a later file gives a nominal price to a sale that is in use. That may be a correction or another deed, so the
    sale stays and the owner is asked. `undecided` has the sales in use that no decision names.
#}
{% macro later_nominal_notices(family, undecided, place) -%}
    select
        'warning' as severity,
        format(
            '{} gives a nominal price to {} of the sales in {}, such as {}. The earlier prices are still used. '
            || 'Decide exclude_sale for a sale whose earlier price is wrong, and confirm_sale for one that is right.',
            later.file_name, count(distinct sales.row_id), earlier.file_name,
            min(concat_ws(':', '{{ family }}', sales.{{ place }}, sales.property_id, sales.sale_date))
        ) as message
    from {{ ref('int_' ~ family ~ '__sales') }} as nominal
    inner join {{ undecided }} as sales
        on
            nominal.{{ place }} = sales.{{ place }} and nominal.property_id = sales.property_id
            and nominal.sale_date = sales.sale_date
    inner join {{ ref('stg_files') }} as later on {{ file_of('nominal.row_id') }} = later.file_id
    inner join {{ ref('stg_files') }} as earlier on {{ file_of('sales.row_id') }} = earlier.file_id
    where nominal.reason = 'nominal_price' and later.file_rank > earlier.file_rank
    group by later.file_name, earlier.file_name
{%- endmacro %}

{# A decision names a sale as <family>:<place>:<property>:<date>. The latest one stands. #}
{% macro sale_decisions(family) -%}
    select
        split_part(subject, ':', 2) as place,
        -- Ids are read without leading zeros.
        regexp_replace(regexp_extract(subject, '^[^:]*:[^:]*:(.*):[^:]*$', 1), '^0+(\d+)$', '\1') as property_id,
        try_cast(split_part(subject, ':', -1) as date) as sale_date,
        arg_max(action, (decided_on, decision_id)) as action,
        arg_max(decision_id, (decided_on, decision_id)) as decision_id,
        list(subject) as subjects
    from {{ ref('stg_decisions') }}
    where family = '{{ family }}' and action in ('confirm_sale', 'exclude_sale')
    group by all
{%- endmacro %}
