{#
    In a user's project, dbt would prefer their model to ours of the same name. This applies to our own nodes alone.
    dbt parses a generic test without it, so those name the package themselves. A Python model's ref must stay as it was
    written, because dbt-duckdb looks the table up by those very arguments.
#}
{% macro ref() %}
    {% set names = varargs if model.language == 'python' else ['plumbline', varargs[-1]] %}
    {{ return(builtins.ref(*names, **kwargs)) }}
{% endmacro %}
