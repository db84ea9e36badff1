{# The composite, from a model of its sectors' values: the estimate's, or those carried on from the published weights. #}

{% macro composite_days(sectors, catches_up=false) -%}
    select
        variant,
        date,
        coalesce(
            sum(closing_value) filter (date > rebalanced_on) / sum(opening_value) filter (date > rebalanced_on), 1
        ) as level_ratio,
        {%- if catches_up %}
        sum(opening_value * catch_up) filter (date > rebalanced_on) / sum(opening_value) filter (date > rebalanced_on)
            as catch_up,
        {%- endif %}
        sum(observations) filter (is_held_after_close) as observations,
        sum(carried_prices) as carried_prices,
        bool_or(is_provisional) as is_provisional
    from {{ sectors }}
    group by all
{%- endmacro %}

{% macro composite_components(sectors, catches_up=false) -%}
    select
        'reit.composite.' || variant as index_id,
        date as period_end,
        portfolio || '.' || variant as component_id,
        opening_value / sum(opening_value) over (partition by variant, date) as weight,
        (closing_value - opening_value{{ ' * (1 + catch_up)' if catches_up }})
        / sum(opening_value) over (partition by variant, date) as contribution,
        null::varchar as detail
    from {{ sectors }}
    where date > rebalanced_on
{%- endmacro %}

{# `market_values` has the composite's level times its divisor. #}
{% macro composite_holdings(sectors, sector_holdings, market_values) -%}
    select
        composite.index_id,
        holdings.period_end,
        holdings.security_id,
        min(holdings.sleeve) as sleeve,
        sum(composite.weight * holdings.weight * totals.market_value / holdings.close) as index_shares,
        sum(composite.weight * holdings.weight) as weight,
        holdings.close
    from (
        select
            portfolio || '.' || variant as sector_index_id,
            'reit.composite.' || variant as index_id,
            date,
            closing_value / sum(closing_value) over (partition by variant, date) as weight
        from {{ sectors }}
        where is_held_after_close
    ) as composite
    inner join {{ sector_holdings }} as holdings
        on composite.sector_index_id = holdings.index_id and composite.date = holdings.period_end
    inner join {{ market_values }} as totals on composite.index_id = totals.index_id and composite.date = totals.period_end
    group by composite.index_id, holdings.period_end, holdings.security_id, holdings.close
{%- endmacro %}
