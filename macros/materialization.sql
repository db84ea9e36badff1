{#
    A table or a view that every build makes again. dbt's `table` and `view` each build a copy, rename twice and look for
    keys, indexes and grants. For hundreds of small models that takes longer than their SQL. DuckDB replaces either in
    one transaction.
#}
{% materialization working_table, adapter='duckdb' %}
    {{ return(materialization_table_duckdb() if is_customised_mart() else replace_relation('table')) }}
{% endmaterialization %}

{% materialization working_view, adapter='duckdb' %}
    {{ return(materialization_view_default() if is_customised_mart() else replace_relation('view')) }}
{% endmaterialization %}

{# A user's project may give our marts settings that only dbt's own materializations apply. #}
{% macro is_customised_mart() %}
    {% set settings = ['grants', 'indexes', 'persist_docs', 'sql_header', 'sorted_by', 'partitioned_by'] %}
    {% for name in settings if model.access == 'public' and config.get(name) %}{{ return(true) }}{% endfor %}
    {{ return(false) }}
{% endmacro %}

{% macro replace_relation(kind) %}
    {% set existing, relation = load_cached_relation(this), this.incorporate(type=kind) %}
    {% if existing and existing.type != kind %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% do run_each(pre_hooks) %}
    {% set query = compiled_code %}
    {% if config.get('contract').enforced %}
        {% do assert_columns_equivalent(query) %}
        {% set query = get_select_subquery(query) if kind == 'table' else query %}
    {% endif %}
    {% set slices = market_slices() if config.get('meta', {}).get('by_market') else [] %}
    {% call statement('main', auto_begin=false) %}
        {% for slice in slices %}
            {% if loop.first %}create or replace table {{ relation }} as{% else %}insert into {{ relation }}{% endif %}
            select * from (
                {{ query }}
            ) where {{ slice }};
        {% else %}
            create or replace {{ kind }} {{ relation }} as (
                {{ query }}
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
