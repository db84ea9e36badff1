{# The holdings that an index provider sends each evening. #}

{# Each index's holdings and divisor at the last close that is published, or that this build releases. #}
{% macro last_holdings(family) -%}
with last_closes as (
    select distinct on (index_id) index_id, period_end, status
    from {{ ref('release_' ~ family) }}
    where status = 'published' or (status = 'ready' and proposed_level is not null)
    order by index_id asc, period_end desc
),

holdings as (
    select index_id, period_end, security_id, sleeve, index_shares, close, figures.value as divisor
    from {{ ref('int_' ~ family ~ '__released_holdings') }}
    semi join (from last_closes where status = 'ready') using (index_id, period_end)
    inner join {{ ref('int_' ~ family ~ '__figures') }} as figures using (index_id, period_end)
    union all
    select index_id, date, security_id, string_agg(sleeve, '+' order by sleeve), sum(weight * level * divisor / close), close, divisor
    from {{ ref('int_' ~ family ~ '__published_holdings') }}
    where index_id in (select index_id from last_closes where status = 'published')
    group by index_id, date, security_id, close, divisor
)

select holdings.*, days.date as opens_on
from holdings
asof inner join {{ ref('int_daily__days') }} as days on holdings.period_end < days.date
{%- endmacro %}

{# `paid_out` and `share_factor` are the family's treatment of dividends and rights, in terms of the columns of `terms`. #}
{% macro opening_holdings(family, paid_out, share_factor) -%}
with terms as (
    select
        holdings.*,
        coalesce(product(actions.ratio) filter (actions.action in ('split', 'bonus')), 1) as split_ratio,
        coalesce(sum(actions.amount) filter (actions.action = 'dividend'), 0) as dividend,
        coalesce(sum(actions.amount) filter (actions.action = 'special_dividend'), 0) as special_dividend,
        coalesce(sum(actions.ratio) filter (actions.action = 'rights'), 0) as rights_ratio,
        coalesce(sum(actions.ratio * actions.amount) filter (actions.action = 'rights'), 0) as paid_in,
        string_agg(actions.action, ' ' order by actions.action) as actions
    from {{ ref('int_' ~ family ~ '__last_holdings') }} as holdings
    left join {{ ref('int_daily__announced_actions') }} as actions
        on holdings.security_id = actions.security_id and holdings.opens_on = actions.date
    group by all
),

adjusted as (
    select
        *,
        close / split_ratio - ({{ paid_out }}) as cum_rights_price,
        paid_in < rights_ratio * cum_rights_price as is_taken_up,
        if(is_taken_up, (cum_rights_price + paid_in) / (1 + rights_ratio), cum_rights_price) as opening_price,
        index_shares * split_ratio * if(is_taken_up, {{ share_factor }}, 1) as opening_shares
    from terms
)

select
    index_id,
    opens_on,
    security_id,
    sleeve,
    opening_shares as index_shares,
    opening_price,
    opening_shares * opening_price / sum(opening_shares * opening_price) over whole_index as weight,
    divisor * sum(opening_shares * opening_price) over whole_index / sum(adjusted.index_shares * close) over whole_index
        as divisor,
    actions,
    period_end,
    close,
    run.is_synthetic
from adjusted
cross join {{ source('workspace', 'run') }} as run
window whole_index as (partition by index_id)
{%- endmacro %}

{# `targets` has portfolio, selection_date, effective_date, security_id, sleeve and weight. #}
{% macro pro_forma(family, targets) -%}
    select
        indexes.index_id,
        indexes.period_end,
        targets.selection_date,
        targets.effective_date,
        targets.security_id,
        targets.sleeve,
        targets.weight,
        if(targets.sleeve = 'debt', 1, prices.close) as close,
        targets.weight * indexes.market_value / if(targets.sleeve = 'debt', 1, prices.close) as index_shares,
        run.is_synthetic
    from {{ targets }} as targets
    cross join {{ source('workspace', 'run') }} as run
    inner join (
        select index_id, period_end, sum(index_shares * close) as market_value
        from {{ ref('int_' ~ family ~ '__last_holdings') }}
        group by all
    ) as indexes
        on
            starts_with(indexes.index_id, targets.portfolio || '.')
            and indexes.period_end between targets.selection_date and targets.effective_date
    asof left join {{ ref('int_daily__prices') }} as prices
        on targets.security_id = prices.security_id and indexes.period_end >= prices.date
{%- endmacro %}
