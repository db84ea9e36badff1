-- A table is judged by the last day and the size of the whole file that it is a sheet or a member of.

{% macro whole_files() %}
    select *, max(last_day) over file as reach, sum(rows_read) over file as size
    from known_files window file as (partition by reading)
{% endmacro %}
