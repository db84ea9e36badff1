-- The doubts about rows whose day has passed. No answer about another delivery drops those rows.

{% macro passed_doubts() %}
    ('rolled_off', 'cut_off')
{% endmacro %}
