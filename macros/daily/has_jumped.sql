{# Whether a row of int_daily__filed_figures is more than `ratio` times above or below `earlier`. #}
{% macro has_jumped(row, earlier, ratio='filing_jump') -%}
    {%- set high, low = 'greatest(abs(%s.value), abs(%s))' % (row, earlier), 'least(abs(%s.value), abs(%s))' % (row, earlier) -%}
    coalesce(
        {{ earlier }} is not null and {{ high }} > {{ low }} * {{ row }}.{{ ratio }} and (
            {{ row }}.figure in {{ main_figures() }}
            -- The lesser figures swing widely, so they must also matter: beyond all the liabilities, or in other units.
            or {{ high }} - {{ low }} > {{ row }}.liabilities
            * if({{ low }} > 0 and {{ high }} > {{ row }}.filing_unit_ratio * {{ low }}, 0.05, 1)
        ),
        false
    )
{%- endmacro %}

{% macro main_figures() -%}
    ('shares_outstanding', 'total_liabilities', 'units', 'sector_revenue_share')
{%- endmacro %}
