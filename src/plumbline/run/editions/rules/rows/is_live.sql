-- A row is in use unless a later file has superseded it.

{% macro is_live() %}
    row_id not in (select row_id from raw.dropped_rows where is_superseded)
{% endmacro %}
