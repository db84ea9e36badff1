{% macro is_round(price, step, slack) -%}
    (abs({{ price }} - {{ step }} * round({{ price }} / {{ step }})) <= {{ slack }})
{%- endmacro %}
