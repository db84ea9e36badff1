{# Whether a row of int_daily__filed_figures is far from `earlier`. The row also carries filing_jump. #}
{% macro has_jumped(row, earlier) -%}
    {%- set high, low = 'greatest(abs(%s.value), abs(%s))' % (row, earlier), 'least(abs(%s.value), abs(%s))' % (row, earlier) -%}
    coalesce(
        {{ high }} > {{ low }} * {{ row }}.filing_jump and (
            {{ row }}.figure in ('shares_outstanding', 'total_liabilities', 'units')
            -- The lesser figures swing widely, so they must also matter: beyond all the liabilities, or in other units.
            or {{ high }} - {{ low }} > {{ row }}.liabilities * if({{ low }} > 0 and {{ high }} > 500 * {{ low }}, 0.05, 1)
        ),
        false
    )
{%- endmacro %}
