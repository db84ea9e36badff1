-- The files that came together, each with what its name and dates say of its turn.

{% macro files_in_turn() %}
    select * from known_files join turns using (reading)
{% endmacro %}
