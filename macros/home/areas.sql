{# An area's code as it is matched: in capitals, and with the zero that spreadsheets drop from a FIPS code. #}
{% macro area_code(code, fips='null') -%}
    coalesce(
        case when regexp_full_match({{ code }}, '\d{4}') then '0' || {{ code }} else upper({{ code }}) end, {{ fips }}
    )
{%- endmacro %}

{# Other countries have five-digit codes too, so only one that was given as a county_fips is a county. #}
{% macro area_name(code) -%}
    (if({{ code }} in (select county_fips from {{ ref('stg_home_sales') }}), 'County ', 'Area ') || {{ code }})
{%- endmacro %}

{# The end of the month or quarter that holds `month_end`. #}
{% macro period_of(month_end, months_a_period) -%}
    if({{ months_a_period }} = 3, last_day(date_trunc('quarter', {{ month_end }}) + interval 2 month), {{ month_end }})
{%- endmacro %}

{# Tells apart the rows of a file that have no id: the k-th copy of a row is the same sale as its k-th copy elsewhere. #}
{% macro copy_key(file_id, columns) -%}
    hash({{ columns }}, row_number() over (partition by {{ file_id }}, {{ columns }} order by row_id))
{%- endmacro %}

{# In capitals, with a space for each run of punctuation. #}
{% macro plain_address(text) -%}
    {#- Most addresses need only the first branch, which takes a quarter of the time. #}
    {%- set spaced = "replace(upper(" ~ text ~ "), '-', ' ')" %}
    case
        when regexp_full_match({{ spaced }}, '([A-Z0-9]+ ?)+') then {{ spaced }}
        else nullif(regexp_replace(upper({{ text }}), '[^\pL\pN]+', ' ', 'g'), '')
    end
{%- endmacro %}

{# The parameter starts_on, which may be a day or a month. #}
{% macro start_day(text) -%}
    coalesce(
        try_cast({{ text }} as date), try_cast({{ text }} || '-01' as date),
        if({{ text }} is null, null, error('parameters.yml: starts_on is "' || {{ text }} || '". Write it as 2015-01-01.'))
    )
{%- endmacro %}

{# 2024-03, or 2024Q1 in a quarterly market. #}
{% macro period_name(day, months_a_period) -%}
    if({{ months_a_period }} = 3, year({{ day }}) || 'Q' || quarter({{ day }}), strftime({{ day }}, '%Y-%m'))
{%- endmacro %}
