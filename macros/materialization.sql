{#
    A table or a view that every build makes again. dbt's `table` and `view` each build a copy, rename twice and look for
    keys, indexes and grants. For hundreds of small models that takes longer than their SQL. DuckDB replaces either in
    one transaction.
#}
{% materialization working_table, adapter='duckdb' %}
    {{ return(replace_relation('table')) }}
{% endmaterialization %}

{% materialization working_view, adapter='duckdb' %}
    {{ return(replace_relation('view')) }}
{% endmaterialization %}

{% macro replace_relation(kind) %}
    {% set existing, relation = load_cached_relation(this), this.incorporate(type=kind) %}
    {% if existing and existing.type != kind %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% do run_each(pre_hooks) %}
    {% set slices = market_slices() if config.get('meta', {}).get('by_market') else [] %}
    {% call statement('main', auto_begin=false) %}
        {% for slice in slices %}
            {% if loop.first %}create or replace table {{ relation }} as{% else %}insert into {{ relation }}{% endif %}
            select * from (
                {{ compiled_code }}
            ) where {{ slice }};
        {% else %}
            create or replace {{ kind }} {{ relation }} as (
                {{ compiled_code }}
            )
        {% endfor %}
    {% endcall %}
    {% do run_each(post_hooks) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}

{% macro run_each(hooks) %}
    {% for hook in hooks %}
        {% set statement = render(hook.sql) | trim %}
        {% if statement %}{% do run_query(statement) %}{% endif %}
    {% endfor %}
{% endmacro %}
