{#
    A model marked `by_market` never compares two markets, so a large one is built a few markets at a time: exact
    medians cannot spill to disk. These are the filters, or none if all markets fit at once.
    A materialization cannot call ref(), so a test checks that int_home__county_months is upstream of each such model.
#}
{% macro market_slices() %}
    {% set query %}
        with markets as (
            select market_id, sum(sum(sale_count)) over (order by market_id) as sales_so_far
            from {{ api.Relation.create(this.database, this.schema, 'int_home__county_months') }}
            group by market_id
        )
        select min(market_id), max(market_id) from markets
        group by sales_so_far // {{ env_var('PLUMBLINE_SALES_AT_ONCE', '2000000') | int(2000000) }}
        order by 1
    {% endset %}
    {% set slices = [] %}
    {% for first, last in run_query(query) %}
        {% do slices.append("market_id between '" ~ first | replace("'", "''") ~ "' and '" ~ last | replace("'", "''") ~ "'") %}
    {% endfor %}
    {{ return(slices if slices | length > 1 else []) }}
{% endmacro %}
