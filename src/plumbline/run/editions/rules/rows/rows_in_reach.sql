-- A row can overlap a new one only if it is sound, is in use, and is undated or within the new files' dates.
{% from "rows/is_live.sql" import is_live %}
{% from "rows/keyed_rows.sql" import keyed_rows %}

{% macro rows_in_reach(feed, reach, ignored=(), more="") %}
    {% set columns %}hash({{ feed.edition.kind }}) as kind_hash, {{ more }}{% endset %}
    {% call keyed_rows(feed, ignored, columns) %}
        {{ in_files(reach.file_ids) }} and problem is null
        {% if reach.first %}
        and ({{ day_of(feed) }} between '{{ reach.first }}' and '{{ reach.last }}' or {{ day_of(feed) }} is null)
        {% endif %}
        and {{ is_live() }}
    {% endcall %}
{% endmacro %}
