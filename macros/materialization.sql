{#
    A table that every build makes again. dbt's own `table` builds aside, renames twice and looks for keys, indexes and
    grants, which for hundreds of small models takes longer than their SQL. DuckDB replaces a table in one transaction.
#}
{% materialization working_table, adapter='duckdb' %}
    {% set existing, relation = load_cached_relation(this), this.incorporate(type='table') %}
    {% if existing and not existing.is_table %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% for hook in pre_hooks %}{% do run_query(render(hook.sql)) %}{% endfor %}
    {% set slices = market_slices() if config.get('meta', {}).get('by_market') else [] %}
    {% call statement('main', auto_begin=false) %}
        {% for slice in slices %}
            {% if loop.first %}create or replace table {{ relation }} as{% else %}insert into {{ relation }}{% endif %}
            select * from (
                {{ compiled_code }}
            ) where {{ slice }};
        {% else %}
            create or replace table {{ relation }} as (
                {{ compiled_code }}
            )
        {% endfor %}
    {% endcall %}
    {% for hook in post_hooks %}{% do run_query(render(hook.sql)) %}{% endfor %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
