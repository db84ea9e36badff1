{# Each fit's months, up to its column `last`. Sales find their few fits faster by this list than by a range. #}
{% macro fit_months(last) -%}
    select market_id, run_months, serves_from, unnest(generate_series(window_from, {{ last }})) as month_number
    from {{ ref('int_home__quality_fits') }}
{%- endmacro %}
